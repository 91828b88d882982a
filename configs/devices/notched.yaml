# A tall phone with a cutout and gesture navigation.
version: 1
display: {width: 1440, height: 2960, density: 560, cutout_px: 171, navigation: gestures, navigation_bar_dp: 16}
