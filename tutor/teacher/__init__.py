"""What a teacher needs: answer keys, and the review of handed-in attempts."""
