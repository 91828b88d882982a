"""The system's side: init, and the processes of the four large services with the small ones that they host."""
