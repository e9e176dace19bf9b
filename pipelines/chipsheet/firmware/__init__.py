"""Tools for firmware work against a model: replaying captures, writing a C driver, and sweeping the supply."""
