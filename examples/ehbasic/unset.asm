; Makes unset variables read as 0, for a program that expects it, with no change to its listing.

RAMBASE equ     $800

        org     RAMBASE+42
        db      1
