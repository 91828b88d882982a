"""The names in Android's public API, which tell what droidsim lacks from what an app has misspelt."""
