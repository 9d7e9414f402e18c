; The registers' names. R0 and R1 are left to the Pixie, R4 to R6 to SCRT, RE.1 to the BIOS.

sp      equ     2               ; points at a free byte; X is 2 between operations
pc      equ     3
var     equ     7               ; its high byte is always the variable page
loop    equ     8               ; the innermost FOR frame
ip      equ     9               ; the next byte of code
target  equ     10              ; where an assignment will store
right   equ     11              ; an operator's right operand; scratch
ptr     equ     12              ; scratch
aux     equ     13              ; scratch; RD is the way back from a USR routine
tmp     equ     14              ; low byte only; lost in every call and return
acc     equ     15              ; the value so far; RF is USR's argument and result

; The compiler's names for three of them.
source  equ     ip              ; the next character of text
code    equ     target          ; where the next byte of code goes
token   equ     aux             ; low: the token not yet compiled; high: the expression's type
