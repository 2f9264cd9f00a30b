"""Forms made from a method's or a region's inputs."""
