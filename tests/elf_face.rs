//! The Elf's Pixie and front panel, in a picture file and in the window.

mod support;

use coldstart::{Image, Machine, Stop};
use coldstart_devices::console::Mode;
use coldstart_devices::pixie::{FRAME_CLOCKS, Frame, Pixie};

use support::workshop::Workshop;

const EXAMPLE: &str = include_str!("../examples/elf/pixie.bas");
const ROUTINE: &str = include_str!("../examples/elf/pixie.asm");

/// RCA's way: the routine counts its 29 cycles, and the program has no three-cycle instruction.
const COUNTING_ROUTINE: &str = "
        org $6000
        ldi hi(frame)
        phi r1
        ldi lo(frame)
        plo r1
        inp 1
stay:   br stay
leave:  ldxa
        ret
frame:  dec r2
        sav
        dec r2
        str r2
        ldi $61
        phi r0
        ldi 0
        plo r0
        nop
        nop
        nop
row:    glo r0
        sex r2
        rept 3
        dec r0
        plo r0
        sex r2
        endr
        bn1 row
        br leave
";

fn assemble(source: &str) -> Image {
    let options = coldstart_asm::Options {
        cpu: Some(coldstart_asm::Cpu::Cdp1802),
        ..Default::default()
    };
    let assembly = coldstart_asm::assemble_str("routine", source, &options).unwrap();
    Image::from_assembly("routine", assembly)
}

/// Runs a line with `routine` at $6000, and checks that every frame shows $6100 on, row by row.
fn shows_a_steady_picture(routine: &str, line: &str) {
    let mut elf: Machine = coldstart::boot("elf").unwrap();
    let picture = (0x6100..).zip(0..=255);
    for (address, byte) in assemble(routine).bytes().chain(picture) {
        elf.poke(address as u32, byte);
    }
    elf.type_line(line.as_bytes(), Mode::ECHO);
    elf.run(40 * FRAME_CLOCKS);
    let expected: Frame =
        std::array::from_fn(|line| std::array::from_fn(|byte| (line / 4 * 8 + byte) as u8));
    for frame in 0..200 {
        assert_eq!(elf.run(FRAME_CLOCKS), Stop::Elapsed);
        let shown = elf.device::<Pixie>().unwrap().frame();
        assert!(*shown == expected, "frame {frame}: {shown:?}");
    }
}

#[test]
fn the_examples_routine_is_steady_while_basic_works() {
    let line = "X=USR(24576):FOR I=1 TO 30000:A$=STR$(I*I/7):NEXT";
    shows_a_steady_picture(ROUTINE, line);
}

#[test]
fn a_routine_that_counts_cycles_is_steady() {
    shows_a_steady_picture(COUNTING_ROUTINE, "X=USR(24576)");
}

#[test]
fn the_examples_data_is_its_routine() {
    let lists = EXAMPLE.lines().filter_map(|line| line.split_once(" DATA "));
    let data = lists.flat_map(|(_, list)| list.split(',').map(|byte| byte.parse::<u8>().unwrap()));
    assert!(data.eq(assemble(ROUTINE).bytes().map(|(_, byte)| byte)));
}

#[test]
fn a_screenshot_has_what_poke_drew() {
    let shop = Workshop::new().with("pixie.bas", EXAMPLE);
    shop.run("run elf pixie.bas --screenshot out.png").exits(0);
    let file = std::fs::read(shop.path("out.png")).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(file))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; 512 * 256];
    assert_eq!(reader.next_frame(&mut pixels).unwrap().width, 512);
    let lit = |y: usize| Vec::from_iter((0..64).filter(|x| pixels[y * 8 * 512 + x * 8] != 0));
    assert_eq!(lit(0).len(), 64);
    assert_eq!(lit(16), [0, 11, 28, 35, 52, 63]);
    assert_eq!(lit(30), [0, 63]);

    shop.run("run elf pixie.bas --screenshot out.svg").exits(0);
    assert!(shop.read("out.svg").contains("M88 128h8v2h-8z"));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_clicked_switch_and_the_in_button_reach_the_program() {
    use support::desktop::{Display, eventually};

    // Lights Q once switch 0 is up, and puts it out when IN is pressed.
    let routine = "org $6000\nup: inp 4\n shr\n bnf up\n seq\nin: bn4 in\n req\n sep rd\n";
    let shop = Workshop::new()
        .with("lamp.asm", routine)
        .with("lamp.bas", "10 X=USR(24576)\n");
    let arguments = ["run", "elf", "lamp.bas", "--load", "lamp.asm", "--window"];
    let display = Display::start(shop, &arguments);
    let lamp_becomes = |red| eventually(|| display.capture()(384, 346)[0] == red);
    let (unlit, lit) = (0x3A, 0xFF);

    lamp_becomes(unlit);
    for (control, lamp) in [((512, 430), lit), ((64, 346), unlit)] {
        display.point_at(control);
        display.xdotool(&["mousedown", "1"]);
        lamp_becomes(lamp);
        display.xdotool(&["mouseup", "1", "sleep", "1"]);
    }
}
