"""The statistics that chunk a sentence and put its readings in order."""
