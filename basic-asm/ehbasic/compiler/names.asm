; Names. Each gets a slot when it is first compiled, and keeps it until NEW.

; out: D2.L the characters that count, D1.W the type. Changes D0.
read_name:
        move.b  (a5),d0
        bsr     is_letter
        bcc     error_syntax
        moveq   #0,d2
        moveq   #NAME_LENGTH,d1
.character:
        subq.w  #1,d1
        bmi     .ignored
        lsl.l   #8,d2
        move.b  d0,d2
.ignored:
        addq.l  #1,a5
        move.b  (a5),d0
        bsr     is_letter
        bcs     .character
        bsr     is_digit
        bcs     .character
        moveq   #TYPE_STRING,d1
        cmpi.b  #'$',d0
        beq     .suffix
        moveq   #TYPE_INTEGER,d1
        cmpi.b  #'&',d0
        beq     .suffix
        moveq   #TYPE_FLOAT,d1
        rts
.suffix:
        addq.l  #1,a5
        rts

; Reads the name that follows FN, and its opening bracket.
; out: A1 its slot, D1.W its kind
function_name:
        bsr     read_name
        bset    #FUNCTION_BIT,d1
        expect  '('

; in:  D2.L a name, D1.W its kind
; out: A1 its slot, which is made if need be. Changes D0 and A0.
find_slot:
        move.l  d2,d0
        swap    d0
        rol.w   #3,d0
        add.w   d2,d0
        andi.l  #$FFFF,d0
        divu    #BUCKETS,d0
        swap    d0
        add.w   d0,d0
        lea     buckets,a0
        adda.w  d0,a0
        move.w  (a0),d0
        beq     .new
.try:   movea.w d0,a1
        cmp.l   SLOT_NAME(a1),d2
        bne     .other
        cmp.b   SLOT_KIND(a1),d1
        beq     .done
.other: move.w  SLOT_CHAIN(a1),d0
        bne     .try
.new:   move.w  slots_end,d0
        bmi     compiler_is_full
        movea.w d0,a1
        addq.w  #SLOT_SIZE,slots_end
        move.l  d2,SLOT_NAME(a1)
        move.b  d1,SLOT_KIND(a1)
        move.w  (a0),SLOT_CHAIN(a1)
        move.w  a1,(a0)
        bra     clear_slot
.done:  rts
