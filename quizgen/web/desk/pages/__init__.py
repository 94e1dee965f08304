"""The desk's pages, with the actions that their forms post to. Each module has a `router`."""
