"""Files for running Zongji as a service, and a trial cluster on one machine."""
