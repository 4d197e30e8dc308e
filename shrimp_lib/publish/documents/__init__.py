"""One stand-alone document for each part, in Word or PDF, from its finished pages."""
