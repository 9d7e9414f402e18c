; The part of the jump table that leads to the display, the keyboard and the timer.
; Each entry keeps every register but D0. A point is a long: x in the high word, y in the low.

board_beam:             bra.w   display_beam
board_move:             bra.w   display_move
board_draw:             bra.w   display_draw
board_text:             bra.w   display_text
board_flash:            bra.w   display_flash
board_character_size:   bra.w   display_character_size
board_font:             bra.w   display_font
board_display_command:  bra.w   display_command
board_page_full:        bra.w   display_page_full
board_pointer:          bra.w   display_pointer
board_key:              bra.w   keyboard_key
board_key_event:        bra.w   keyboard_event
board_announce_keys:    bra.w   keyboard_announce
board_milliseconds:     bra.w   timer_milliseconds
board_pause:            bra.w   timer_pause
