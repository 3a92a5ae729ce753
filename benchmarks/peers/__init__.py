"""Other programs that Zongji is measured against."""
