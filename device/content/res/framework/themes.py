"""What the framework's themes hold for an APK, beyond the colours and window flags that Python apps' themes have.

"Base" is in every theme. Each other block is added for a word of the theme's name, or for its shade.
"""

from device.content.res.framework.outline import Outline

THEMES = Outline("""
Base
    colorSecondary=?colorPrimary colorEdgeEffect=?colorPrimary ambientShadowAlpha=0.039 spotShadowAlpha=0.19
    colorPressedHighlight=#feaa0c colorLongPressedHighlight=#ffffff colorFocusedHighlight=#f17a0a
    colorMultiSelectHighlight=#f17a0a colorActivatedHighlight=#f17a0a colorBackgroundCacheHint=@null
    textColorLinkInverse=?colorAccent textColorHighlight=@color/selection textColorHighlightInverse=@color/selection
    textColorAlertDialogListItem=?textColorPrimary actionMenuTextColor=?textColorPrimary
    panelBackground=?colorBackground panelFullBackground=?colorBackground panelColorBackground=#000000
    panelColorForeground=?textColorPrimary panelTextAppearance=?textAppearance detailsElementBackground=?colorBackground
    windowBackgroundFallback=?colorBackground windowClipToOutline=true windowFrame=@null windowContentOverlay=@null
    windowNoTitle=false windowFullscreen=false windowOverscan=false windowIsFloating=false windowShowWallpaper=false
    windowActionBar=false windowActionModeOverlay=false windowCloseOnTouchOutside=false windowTranslucentStatus=false
    windowTranslucentNavigation=false windowDrawsSystemBarBackgrounds=false windowContentTransitions=false
    windowActivityTransitions=false windowSoftInputMode=stateUnspecified|adjustUnspecified windowTitleSize=56dp
    windowTitleStyle=@style/TextAppearance.WindowTitle windowAnimationStyle=@style/Animation.Activity
    dialogTheme=@style/ThemeOverlay.Material.Dialog alertDialogTheme=@style/ThemeOverlay.Material.Dialog.Alert
    timePickerDialogTheme=?dialogTheme datePickerDialogTheme=?dialogTheme dialogCornerRadius=2dp buttonCornerRadius=2dp
    alertDialogIcon=@drawable/ic_dialog_alert listDividerAlertDialog=@null popupTheme=@null
    actionBarTheme=@style/ThemeOverlay.Material.ActionBar actionBarPopupTheme=?popupTheme actionBarWidgetTheme=@null
    actionBarDivider=?dividerVertical actionBarItemBackground=?selectableItemBackgroundBorderless
    homeAsUpIndicator=@drawable/arrow_back actionModeCloseDrawable=@drawable/arrow_back
    actionModeBackground=?colorBackground actionModeSplitBackground=?colorBackground
    activatedBackgroundIndicator=@drawable/activated listChoiceBackgroundIndicator=?selectableItemBackground
    listChoiceIndicatorSingle=@drawable/btn_radio listChoiceIndicatorMultiple=@drawable/check_box
    textCheckMark=@drawable/check_mark textCheckMarkInverse=@drawable/check_mark textCursorDrawable=@drawable/cursor
    galleryItemBackground=?selectableItemBackground
    expandableListPreferredItemPaddingLeft=40dp expandableListPreferredChildPaddingLeft=40dp
    expandableListPreferredItemIndicatorLeft=3dp expandableListPreferredItemIndicatorRight=0dp
    expandableListPreferredChildIndicatorLeft=3dp expandableListPreferredChildIndicatorRight=0dp
    scrollbarFadeDuration=250 scrollbarDefaultDelayBeforeFade=400 scrollbarSize=4dp
    textAppearanceInverse=@style/TextAppearance.Inverse textAppearanceButton=@style/TextAppearance.Widget.Button
    textAppearanceLargeInverse=@style/TextAppearance.Large.Inverse
    textAppearanceMediumInverse=@style/TextAppearance.Medium.Inverse
    textAppearanceSmallInverse=@style/TextAppearance.Small.Inverse
    textAppearanceListItemSmall=@style/TextAppearance.ListItem textAppearanceListItemSecondary=@style/TextAppearance
    textAppearanceLargePopupMenu=@style/TextAppearance.Menu textAppearanceSmallPopupMenu=@style/TextAppearance.Menu
    textAppearancePopupMenuHeader=@style/TextAppearance.Widget.PopupMenu.Header
    textAppearanceSearchResultTitle=@style/TextAppearance.SearchResult.Title
    textAppearanceSearchResultSubtitle=@style/TextAppearance.Small dropDownHintAppearance=@style/TextAppearance.Menu
    actionMenuTextAppearance=@style/TextAppearance.Widget.ActionBar.Menu
    textViewStyle=@style/Widget.TextView editTextStyle=@style/Widget.EditText
    autoCompleteTextViewStyle=@style/Widget.AutoCompleteTextView checkedTextViewStyle=@style/Widget.CheckedTextView
    listSeparatorTextViewStyle=@style/Widget.TextView.ListSeparator imageButtonStyle=@style/Widget.ImageButton
    buttonStyleInset=@style/Widget.Button.Inset buttonStyleToggle=@style/Widget.Button.Toggle
    buttonBarButtonStyle=@style/Widget.Button.ButtonBar buttonBarPositiveButtonStyle=?buttonBarButtonStyle
    buttonBarNegativeButtonStyle=?buttonBarButtonStyle buttonBarNeutralButtonStyle=?buttonBarButtonStyle
    checkboxStyle=@style/Widget.CompoundButton.CheckBox radioButtonStyle=@style/Widget.CompoundButton.RadioButton
    starStyle=@style/Widget.CompoundButton.Star switchStyle=@style/Widget.CompoundButton.Switch
    progressBarStyleSmallTitle=?progressBarStyleSmall progressBarStyleSmallInverse=?progressBarStyleSmall
    progressBarStyleInverse=?progressBarStyle progressBarStyleLargeInverse=?progressBarStyleLarge
    seekBarStyle=@style/Widget.SeekBar ratingBarStyle=@style/Widget.RatingBar
    ratingBarStyleIndicator=@style/Widget.RatingBar.Indicator ratingBarStyleSmall=@style/Widget.RatingBar.Small
    scrollViewStyle=@style/Widget.ScrollView horizontalScrollViewStyle=@style/Widget.HorizontalScrollView
    absListViewStyle=@style/Widget.AbsListView listViewStyle=@style/Widget.ListView listViewWhiteStyle=?listViewStyle
    dropDownListViewStyle=@style/Widget.ListView.DropDown gridViewStyle=@style/Widget.GridView
    expandableListViewStyle=@style/Widget.ExpandableListView expandableListViewWhiteStyle=?expandableListViewStyle
    galleryStyle=@style/Widget.Gallery tabWidgetStyle=@style/Widget.TabWidget
    spinnerStyle=?dropDownSpinnerStyle dropDownSpinnerStyle=@style/Widget.Spinner actionDropDownStyle=?spinnerStyle
    spinnerItemStyle=@style/Widget.TextView.SpinnerItem dropDownItemStyle=@style/Widget.DropDownItem
    spinnerDropDownItemStyle=@style/Widget.DropDownItem.Spinner popupWindowStyle=@style/Widget.PopupWindow
    listPopupWindowStyle=@style/Widget.ListPopupWindow popupMenuStyle=@style/Widget.PopupMenu
    contextPopupMenuStyle=?popupMenuStyle actionOverflowMenuStyle=@style/Widget.PopupMenu.Overflow
    actionBarStyle=@style/Widget.ActionBar.Solid actionBarSplitStyle=?actionBarStyle toolbarStyle=@style/Widget.Toolbar
    actionButtonStyle=@style/Widget.ActionButton actionOverflowButtonStyle=@style/Widget.ActionButton.Overflow
    actionBarTabStyle=@style/Widget.ActionBar.TabView actionBarTabBarStyle=@style/Widget.ActionBar.TabBar
    actionBarTabTextStyle=@style/Widget.ActionBar.TabText actionModeShareDrawable=@drawable/ic_menu_share
    actionModeFindDrawable=@drawable/ic_menu_search actionModeWebSearchDrawable=@drawable/ic_menu_search
    windowSplashScreenBackground=#00000000 windowSplashScreenIconBackgroundColor=#00000000
    windowSplashScreenAnimatedIcon=@null windowSplashScreenBrandingImage=@null
    actionModeCloseButtonStyle=@style/Widget.ActionButton.CloseMode
shade.dark
    colorForegroundInverse=#000000 disabledAlpha=0.3 primaryContentAlpha=1.0 secondaryContentAlpha=0.7
    textColorPrimary=@color/text_primary textColorPrimaryInverse=@color/text_primary_on_light
    textColorPrimaryDisableOnly=@color/text_primary_on_dark textColorPrimaryNoDisable=#ffffff
    textColorPrimaryInverseDisableOnly=@color/text_primary_on_light textColorPrimaryInverseNoDisable=#000000
    textColorSecondary=@color/text_secondary textColorSecondaryInverse=@color/text_secondary_on_light
    textColorSecondaryNoDisable=#bebebe textColorSecondaryInverseNoDisable=#bebebe
    textColorTertiary=@color/text_secondary_on_dark textColorTertiaryInverse=@color/text_secondary_on_light
    textColorHint=@color/hint_on_dark textColorHintInverse=@color/hint_on_light
shade.light
    colorForegroundInverse=#ffffff disabledAlpha=0.26 primaryContentAlpha=0.87 secondaryContentAlpha=0.54
    textColorPrimary=@color/text_primary textColorPrimaryInverse=@color/text_primary_on_dark
    textColorPrimaryDisableOnly=@color/text_primary_on_light textColorPrimaryNoDisable=#000000
    textColorPrimaryInverseDisableOnly=@color/text_primary_on_dark textColorPrimaryInverseNoDisable=#ffffff
    textColorSecondary=@color/text_secondary textColorSecondaryInverse=@color/text_secondary_on_dark
    textColorSecondaryNoDisable=#bebebe textColorSecondaryInverseNoDisable=#bebebe
    textColorTertiary=@color/text_secondary_on_light textColorTertiaryInverse=@color/text_secondary_on_dark
    textColorHint=@color/hint_on_light textColorHintInverse=@color/hint_on_dark
classic.dark colorBackground=#000000 colorPrimary=#222222
classic.light colorBackground=#ffffff colorPrimary=#e6e6e6 colorPrimaryDark=#000000
Holo windowActionBar=true
Holo.dark colorBackground=#000000 colorBackgroundFloating=#282828 colorPrimary=#222222 colorAccent=#0099cc
Holo.light colorBackground=#f3f3f3 colorPrimary=#e6e6e6 colorPrimaryDark=#000000 colorAccent=#33b5e5
Material windowActionBar=true windowDrawsSystemBarBackgrounds=true windowActivityTransitions=true
DeviceDefault windowActionBar=true windowDrawsSystemBarBackgrounds=true windowActivityTransitions=true
DeviceDefault.dark
    colorAccent=@color/system_accent1_100 colorBackground=@color/system_neutral1_900
    colorBackgroundFloating=@color/system_neutral1_900 colorPrimary=@color/system_neutral1_900
    colorPrimaryDark=@color/system_neutral1_900
DeviceDefault.light
    colorAccent=@color/system_accent1_600 colorBackground=@color/system_neutral1_50
    colorBackgroundFloating=@color/system_neutral1_50 colorPrimary=@color/system_neutral1_50
    colorPrimaryDark=@color/system_neutral1_50
Presentation
    windowIsFloating=false windowNoTitle=true windowCloseOnTouchOutside=false backgroundDimEnabled=false
    windowBackground=?colorBackground
WithActionBar windowActionBar=true
DarkActionBar actionBarTheme=@style/ThemeOverlay.Material.Dark.ActionBar popupTheme=@style/ThemeOverlay.Material.Light
ActionBar colorControlNormal=?textColorPrimary
LightStatusBar windowLightStatusBar=true colorPrimaryDark=#e0e0e0
Overscan windowOverscan=true
Translucent windowAnimationStyle=@style/Animation.Translucent
Panel backgroundDimEnabled=false windowAnimationStyle=@null
InputMethod windowBackground=#00000000 windowNoTitle=true windowIsFloating=true windowIsTranslucent=true
Dialog
    colorBackground=?colorBackgroundFloating windowBackground=@drawable/dialog_card windowElevation=16dp
    windowActionModeOverlay=true windowAnimationStyle=@style/Animation.Dialog listDivider=@null
    listPreferredItemPaddingLeft=?dialogPreferredPadding listPreferredItemPaddingRight=?dialogPreferredPadding
    listPreferredItemPaddingStart=?dialogPreferredPadding listPreferredItemPaddingEnd=?dialogPreferredPadding
Alert windowMinWidthMajor=@dimen/dialog_min_width_major windowMinWidthMinor=@dimen/dialog_min_width_minor
MinWidth windowMinWidthMajor=@dimen/dialog_min_width_major windowMinWidthMinor=@dimen/dialog_min_width_minor
""")
