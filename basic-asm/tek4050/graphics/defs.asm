; Constants, variables and macros of the graphics.

; The display's own units, 31.25 to a GDU.
SCREEN_WIDTH            equ     4096
SCREEN_HEIGHT           equ     3152
SCREEN_HOME_Y           equ     3068
LARGEST_CHARSIZE        equ     4

; Secondary addresses.
GRAPHIC_COPY            equ     10
GRAPHIC_CHARSIZE        equ     17
GRAPHIC_FONT            equ     18
GRAPHIC_DRAW            equ     20
GRAPHIC_MOVE            equ     21
GRAPHIC_PAGE            equ     22
GRAPHIC_HOME            equ     23
GRAPHIC_DASH            equ     31

GRAPHIC_ERROR_ARGUMENT  equ     27
GRAPHIC_ERROR_UNDEFINED equ     36
GRAPHIC_ERROR_SPACE     equ     97

; A pair of floats. With A2 holding AXIS_X or AXIS_Y, `pair(a2)` is the float for that axis.
AXIS_X                  equ     0
AXIS_Y                  equ     8
PAIR_SIZE               equ     16
COSINE                  equ     0
SINE                    equ     8

SCREEN_TEXT_SIZE        equ     32

        ram     $600
cell_width:             ds.w    1
cell_height:            ds.w    1
right_margin:           ds.w    1       ; no character starts here or beyond
full_page_action:       ds.w    1

screen_secondary:       ds.w    1
screen_item_count:      ds.w    1       ; in this statement
screen_pair:            ds.b    PAIR_SIZE
screen_text_length:     ds.w    1
screen_text:            ds.b    SCREEN_TEXT_SIZE ; a number that is being sent as text

graphics_state:
window_low:             ds.b    PAIR_SIZE ; in user units; all that follows is in GDUs
window_high:            ds.b    PAIR_SIZE
view_from:              ds.b    PAIR_SIZE ; where window_low falls
view_to:                ds.b    PAIR_SIZE
view_scale:             ds.b    PAIR_SIZE ; GDUs to a user unit
view_low:               ds.b    PAIR_SIZE ; view_from and view_to, in order
view_high:              ds.b    PAIR_SIZE
clip_low:               ds.b    PAIR_SIZE ; a hair outside those, so that rounding loses no edge
clip_high:              ds.b    PAIR_SIZE
graphic_point:          ds.b    PAIR_SIZE
rotation:               ds.b    PAIR_SIZE
hatch_rotation:         ds.b    PAIR_SIZE
hatch_align:            ds.b    PAIR_SIZE
hatch_space:            ds.l    2
dash_mask:              ds.w    1
dash_phase:             ds.w    1
graphics_state_end:

pen_secondary:          ds.w    1       ; what this statement's visible lines are sent as
pen_is_beam:            ds.w    1       ; the statement bypasses the channel
pen_target:             ds.b    PAIR_SIZE
line_start:             ds.b    PAIR_SIZE
line_end:               ds.b    PAIR_SIZE
dash_point:             ds.b    PAIR_SIZE
axis_spacing:           ds.b    PAIR_SIZE
axis_crossing:          ds.b    PAIR_SIZE
axis_step:              ds.l    2
hatch_level:            ds.l    2       ; the number of the line in hand
hatch_origin:           ds.b    PAIR_SIZE ; a point on that line
hatch_corners:          ds.l    1
hatch_corners_end:      ds.l    1
graphics_variables_end:
        endram
        assert  graphics_variables_end<=$900

; D0:D1 = D0:D1 `routine` operand.
apply   macro   routine, operand
        movem.l \operand,d2-d3
        jsr     \routine
        endm

; Calls a routine with AXIS_X in A2, and then with AXIS_Y.
each_axis macro routine
        suba.l  a2,a2
        bsr     \routine
        addq.l  #AXIS_Y,a2
        bsr     \routine
        endm

; Changes D0-D3.
copy_pair macro from, to
        movem.l \from,d0-d3
        movem.l d0-d3,\to
        endm
