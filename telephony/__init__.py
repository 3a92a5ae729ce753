"""The real-time loop around one call, and the SIP line."""
