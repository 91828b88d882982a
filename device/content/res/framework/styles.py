"""The framework's widget styles and text appearances. Every family has Material's look and sizes.

So a name here has no family or shade: Widget.Holo.Light.Button is Widget.Button. A style inherits along the dots of its
name, or from its `parent`, and one that is not listed adds nothing.
"""

from device.content.res.framework.outline import Outline

STYLES = Outline("""
TextAppearance
    textSize=14sp textStyle=normal fontFamily=sans-serif textColor=?textColorPrimary textColorHint=?textColorHint
    textColorLink=?textColorLink textColorHighlight=?textColorHighlight
TextAppearance.Large textSize=22sp
TextAppearance.Medium textSize=18sp textColor=?textColorSecondary
TextAppearance.Small textColor=?textColorTertiary
TextAppearance.Display1 textSize=34sp textColor=?textColorSecondary
TextAppearance.Display2 textSize=45sp textColor=?textColorSecondary
TextAppearance.Display3 textSize=56sp textColor=?textColorSecondary
TextAppearance.Display4 textSize=112sp textColor=?textColorSecondary fontFamily=sans-serif-light
TextAppearance.Headline textSize=24sp
TextAppearance.Title textSize=20sp fontFamily=sans-serif-medium
TextAppearance.Subhead textSize=16sp
TextAppearance.Body2 fontFamily=sans-serif-medium
TextAppearance.Caption textSize=12sp textColor=?textColorSecondary
TextAppearance.Menu textSize=16sp
TextAppearance.ListItem textSize=16sp
TextAppearance.Button fontFamily=sans-serif-medium textAllCaps=true
TextAppearance.SearchResult.Title textSize=18sp
TextAppearance.SearchResult.Subtitle textColor=?textColorSecondary
TextAppearance.WindowTitle parent=TextAppearance.Title
TextAppearance.DialogWindowTitle parent=TextAppearance.Title
TextAppearance.Widget.Button parent=TextAppearance.Button
TextAppearance.Widget.Button.Colored textColor=@color/text_on_accent
TextAppearance.Widget.Button.Borderless.Colored textColor=@color/text_accent
TextAppearance.Widget.Switch parent=TextAppearance.Button
TextAppearance.Widget.TabWidget parent=TextAppearance.Button
TextAppearance.Widget.TextView textColor=?textColorPrimaryDisableOnly
TextAppearance.Widget.TextView.PopupMenu parent=TextAppearance.Menu
TextAppearance.Widget.TextView.SpinnerItem parent=TextAppearance.Menu
TextAppearance.Widget.PopupMenu parent=TextAppearance.Menu
TextAppearance.Widget.PopupMenu.Header textSize=14sp fontFamily=sans-serif-medium textColor=?colorAccent
TextAppearance.Widget.DropDownHint parent=TextAppearance.Menu
TextAppearance.Widget.DropDownItem textSize=16sp textColor=?textColorPrimaryDisableOnly
TextAppearance.Widget.Toolbar.Title parent=TextAppearance.Title textSize=20dp
TextAppearance.Widget.Toolbar.Subtitle textSize=16dp textColor=?textColorSecondary
TextAppearance.Widget.ActionBar.Title parent=TextAppearance.Widget.Toolbar.Title
TextAppearance.Widget.ActionBar.Subtitle parent=TextAppearance.Widget.Toolbar.Subtitle
TextAppearance.Widget.ActionBar.Menu parent=TextAppearance.Button textColor=?actionMenuTextColor
TextAppearance.Widget.ActionMode.Title parent=TextAppearance.Widget.Toolbar.Title
TextAppearance.Widget.ActionMode.Subtitle parent=TextAppearance.Widget.Toolbar.Subtitle
Widget textAppearance=?textAppearance
Widget.TextView textAppearance=?textAppearanceSmall
Widget.TextView.SpinnerItem textAppearance=@style/TextAppearance.Menu paddingStart=8dp paddingEnd=8dp
Widget.TextView.ListSeparator
    layout_width=match_parent layout_height=wrap_content paddingStart=8dp gravity=center_vertical textSize=14sp
    textStyle=bold textAllCaps=true textColor=?textColorSecondary
Widget.CheckedTextView textAlignment=viewStart
Widget.DropDownItem
    textAppearance=@style/TextAppearance.Widget.DropDownItem gravity=center_vertical paddingStart=8dp paddingEnd=8dp
Widget.EditText
    background=?editTextBackground textAppearance=?textAppearanceMediumInverse textColor=?editTextColor
    gravity=center_vertical clickable=true focusable=true focusableInTouchMode=true
Widget.AutoCompleteTextView
    parent=Widget.EditText completionThreshold=2 dropDownWidth=wrap_content dropDownVerticalOffset=-6dp
    dropDownSelector=?listChoiceBackgroundIndicator popupBackground=@drawable/popup_card popupElevation=16dp
Widget.Button
    background=@drawable/btn_default textAppearance=?textAppearanceButton minWidth=88dp minHeight=48dp gravity=center
    clickable=true focusable=true
Widget.Button.Small minWidth=48dp
Widget.Button.Colored background=@drawable/btn_colored textAppearance=@style/TextAppearance.Widget.Button.Colored
Widget.Button.Toggle textOn=ON textOff=OFF
Widget.Button.Borderless background=@drawable/btn_borderless
Widget.Button.Borderless.Small minWidth=48dp
Widget.Button.Borderless.Colored textAppearance=@style/TextAppearance.Widget.Button.Borderless.Colored
Widget.Button.ButtonBar parent=Widget.Button.Borderless.Colored minWidth=64dp
Widget.ButtonBar background=@null
Widget.ImageButton background=@drawable/btn_default scaleType=center clickable=true focusable=true
Widget.CompoundButton textColor=?textColorPrimaryDisableOnly gravity=center_vertical|start clickable=true focusable=true
Widget.CompoundButton.CheckBox button=?listChoiceIndicatorMultiple
Widget.CompoundButton.RadioButton button=?listChoiceIndicatorSingle
Widget.CompoundButton.Star button=@drawable/btn_star
Widget.CompoundButton.Switch switchTextAppearance=@style/TextAppearance.Button textOn=ON textOff=OFF showText=false
Widget.ProgressBar
    indeterminateBehavior=repeat indeterminateOnly=true minWidth=48dp maxWidth=48dp minHeight=48dp maxHeight=48dp
Widget.ProgressBar.Small minWidth=16dp maxWidth=16dp minHeight=16dp maxHeight=16dp
Widget.ProgressBar.Large minWidth=76dp maxWidth=76dp minHeight=76dp maxHeight=76dp
Widget.ProgressBar.Horizontal indeterminateOnly=false minHeight=16dp maxHeight=16dp
Widget.SeekBar indeterminateOnly=false paddingStart=16dp paddingEnd=16dp focusable=true
Widget.RatingBar indeterminateOnly=false minHeight=57dp maxHeight=57dp
Widget.RatingBar.Indicator isIndicator=true minHeight=36dp maxHeight=36dp
Widget.RatingBar.Small isIndicator=true minHeight=16dp maxHeight=16dp
Widget.ScrollView scrollbars=vertical
Widget.HorizontalScrollView scrollbars=horizontal
Widget.AbsListView scrollbars=vertical
Widget.GridView parent=Widget.AbsListView listSelector=?listChoiceBackgroundIndicator
Widget.ListView parent=Widget.AbsListView listSelector=?listChoiceBackgroundIndicator divider=?listDivider
Widget.ListView.DropDown divider=@null
Widget.ExpandableListView parent=Widget.ListView childDivider=?listDivider
Widget.Gallery gravity=center_vertical spacing=-20dp unselectedAlpha=0.85
Widget.TabWidget gravity=fill_horizontal|center_vertical measureWithLargestChild=true tabStripEnabled=false
Widget.PopupWindow popupBackground=@drawable/popup_card
Widget.ListPopupWindow
    popupBackground=@drawable/popup_card popupElevation=16dp dropDownSelector=?listChoiceBackgroundIndicator
    dropDownWidth=wrap_content dropDownVerticalOffset=0dp dropDownHorizontalOffset=0dp
Widget.PopupMenu parent=Widget.ListPopupWindow
Widget.PopupMenu.Overflow overlapAnchor=true dropDownHorizontalOffset=-4dp
Widget.Spinner
    parent=Widget.ListPopupWindow background=@drawable/spinner_caret spinnerMode=dropdown overlapAnchor=true
    gravity=start|center_vertical clickable=true
Widget.ActionButton
    background=?actionBarItemBackground minWidth=48dp minHeight=48dp paddingStart=12dp paddingEnd=12dp gravity=center
    scaleType=center maxLines=2
Widget.ActionButton.CloseMode minWidth=56dp
Widget.ActionButton.Overflow
    src=@drawable/overflow contentDescription=@string/more_options minWidth=36dp paddingStart=6dp paddingEnd=10dp
Widget.ActionBar
    height=?actionBarSize elevation=4dp gravity=center_vertical displayOptions=showTitle popupTheme=?actionBarPopupTheme
    contentInsetStart=16dp contentInsetEnd=16dp contentInsetStartWithNavigation=72dp
    titleTextStyle=@style/TextAppearance.Widget.ActionBar.Title
    subtitleTextStyle=@style/TextAppearance.Widget.ActionBar.Subtitle
Widget.ActionBar.Solid background=?colorPrimary
Widget.ActionBar.TabView parent=Widget gravity=center_horizontal paddingStart=16dp paddingEnd=16dp
Widget.ActionBar.TabBar parent=Widget divider=?actionBarDivider showDividers=middle dividerPadding=12dp
Widget.ActionBar.TabText parent=Widget textAppearance=@style/TextAppearance.Button maxLines=2
Widget.Toolbar
    minHeight=?actionBarSize maxButtonHeight=56dp buttonGravity=top titleMargin=4dp contentInsetStart=16dp
    contentInsetStartWithNavigation=72dp collapseIcon=?homeAsUpIndicator
    titleTextAppearance=@style/TextAppearance.Widget.Toolbar.Title
    subtitleTextAppearance=@style/TextAppearance.Widget.Toolbar.Subtitle
Widget.Toolbar.Button.Navigation parent=Widget background=?actionBarItemBackground minWidth=56dp scaleType=center
""")
