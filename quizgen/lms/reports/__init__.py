"""The reports in which Moodle and Canvas give back what students typed."""
