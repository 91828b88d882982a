"""ActivityManagerService: processes, tasks, activities and services."""
