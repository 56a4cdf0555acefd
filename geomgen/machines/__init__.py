"""What is put together from elements, through their public names."""
