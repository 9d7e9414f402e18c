; The keyboard. docs/devices.md describes its registers.

KEYBOARD_STATUS         equ     $F00100
KEYBOARD_CONTROL        equ     $F00100
KEYBOARD_KEY            equ     $F00102
KEYBOARD_EVENT          equ     $F00104

KEY_STRUCK              equ     $40
KEY_BREAK               equ     $80

; Takes a key, if one has come.
; out: Z set if none has; else D0.B the key
keyboard_key:
        tst.b   KEYBOARD_STATUS
        beq.s   .done
        move.b  KEYBOARD_KEY,d0
        andi    #%11011,ccr             ; NUL is a key too
.done:  rts

; in:  D0.B not 0 if a key that a person strikes is to interrupt
keyboard_announce:
        tst.b   d0
        sne     d0
        move.b  d0,KEYBOARD_CONTROL
        rts

; Takes an event, which ends the keyboard's level 2 interrupt. KEY_STRUCK lasts until the key is taken.
; out: Z set if there is none; else D0.B KEY_BREAK, KEY_STRUCK, or a user-definable key from 1 to 20
keyboard_event:
        move.b  KEYBOARD_EVENT,d0
        rts
