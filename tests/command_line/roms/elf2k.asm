; Times a Return, and then echoes lines through Q and EF3. After each line it works for a while,
; glancing at EF3, and then sends a line feed. INVERTED turns both lines upside down.

rate    equ 7                   ; pairs of instructions in a bit
char    equ 8                   ; the key, and above it the bits that are on their way
count   equ 9

        ifdef INVERTED
IF_MARK  equ $3E                ; BN3
IF_SPACE equ $36                ; B3
MARK     equ $7B                ; SEQ
SPACE    equ $7A                ; REQ
        else
IF_MARK  equ $36
IF_SPACE equ $3E
MARK     equ $7A
SPACE    equ $7B
        endif

; Lasts a bit, together with eight instructions around it.
pause   macro
        glo rate
        smi 5
.spin\@: smi 1
        bnz .spin\@
        endm

        org $8000
reset:  db MARK
.idle:  db IF_MARK, lo(.idle)
        ldi 0
.time:  adi 1
        db IF_SPACE, lo(.time)
        plo rate
        ldi 10
        plo count
.skip:  pause
        dec count
        glo count
        bnz .skip

read:   db IF_MARK, lo(read)
        glo rate
        shr
        smi 2
.half:  smi 1
        bnz .half
        ldi 8
        plo count
.bit:   pause
        db IF_MARK, lo(.one)
        ghi char
        shr
        br .keep
.one:   ghi char
        shr
        ori $80
.keep:  phi char
        dec count
        glo count
        bnz .bit
        ghi char

send:   plo char
        phi char
        ldi 8
        plo count
        db SPACE
.bit:   pause
        ghi char
        shr
        phi char
        bdf .one
        db SPACE
        br .next
.one:   db MARK
        br .next
.next:  dec count
        glo count
        bnz .bit
        pause
        db MARK
        pause
        pause
        glo char
        xri '\r'
        bnz read

        ldi 30
        plo count
.work:  pause
        db IF_SPACE, lo(.seen)
.seen:  dec count
        glo count
        bnz .work
        ldi '\n'
        br send
