"""The warehouse: its schema, declared once; facts in and out; history; format versions."""
