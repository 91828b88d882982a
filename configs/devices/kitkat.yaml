# A phone of 2013, with Android 4.4.
version: 1
api_level: 19
display: {width: 1080, height: 1920, density: 480, status_bar_dp: 25}
