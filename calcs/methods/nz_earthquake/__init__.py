"""The parts of a sheet that follow NZS 1170.5, for one wall or for a whole building."""
