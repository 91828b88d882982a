# A ten-inch tablet, whose natural orientation is landscape.
version: 1
display: {width: 2560, height: 1600, density: 320}
