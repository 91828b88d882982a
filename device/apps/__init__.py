"""The apps that come with the device. They use the same API as any other, with more permissions."""
