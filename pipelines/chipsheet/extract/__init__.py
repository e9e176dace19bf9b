"""Document to facts, one step for each kind of table or prose fact. Nothing here knows a file format."""
