"""Datasheets in; a warehouse, chip models and a comparison matrix out."""
