"""org.*: the libraries of others that Android ships."""
