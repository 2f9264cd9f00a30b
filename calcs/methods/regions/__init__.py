"""The site and storeys that a project holds, in each region's own terms."""
