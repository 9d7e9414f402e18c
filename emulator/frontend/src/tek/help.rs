//! The list of keys.

pub const HELP: &str = "\
Page Down     PAGE: erase the screen
Home          HOME
Ctrl-C        BREAK; twice to abort
F12, Alt-A    AUTO LOAD
Alt-R         REWIND
Alt-C         COPY, to copy-001.png and so on
F1 to F10     user keys 1-10; with Shift, 11-20

Left, Right   BACK SPACE, SPACE
Backspace     RUB OUT leftwards
Delete        RUB OUT rightwards
Insert, End   EXPAND, COMPRESS
Escape        CLEAR
Up            REPRINT, or bring back the last line
Page Up       RECALL LINE, after its number
Down          RECALL NEXT LINE
Alt-N         AUTO NUMBER
Alt-S         STEP

Ctrl-V        paste, in the window
Alt-H         this list";
