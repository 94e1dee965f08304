"""Put an exam's scores into a file that a platform's gradebook imports."""
