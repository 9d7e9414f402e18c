//! The options of `run`.

use std::time::{Duration, Instant};

use crate::{Workshop, counting_program, program};

fn run_clocks(program_text: &str, options: &str) -> u64 {
    let run = program(program_text).run(&format!("run elf p.bas --stats {options}"));
    run.exits(0).says(" MHz");
    let mut lines = run.stderr.lines();
    let clocks = lines.find_map(|line| line.strip_prefix("run-clocks: "));
    clocks.unwrap().parse().unwrap()
}

#[test]
fn caps_changes_keys_but_not_the_program() {
    let shop = program("10 INPUT A$:PRINT \"a\";A$\n");
    shop.pipe("b1\n", "run elf p.bas").prints("? ab1\n");
    shop.pipe("b1\n", "run elf p.bas --caps").prints("? aB1\n");
}

#[test]
fn run_clocks_are_the_programs_alone() {
    let clocks = |passes, options| run_clocks(&format!("10 FOR I=1 TO {passes}:NEXT\n"), options);
    let [short, long] = [2000, 4000].map(|passes| clocks(passes, ""));
    assert!(
        (1.8..2.1).contains(&(long as f64 / short as f64)),
        "{short} {long}"
    );
    assert_eq!(clocks(2000, "--speed 50"), short);

    let deleted_again = "5 REM\n5\n".repeat(100);
    assert_eq!(
        run_clocks(&(deleted_again + "10 FOR I=1 TO 2000:NEXT\n"), ""),
        short
    );
}

#[test]
fn max_clocks_stops_an_endless_loop() {
    let shop = program("10 PRINT 1\n20 GOTO 20\n");
    let run = shop.run("run elf p.bas --max-clocks 20000000");
    run.exits(3)
        .prints("1\n")
        .says("clock")
        .says("PC=")
        .says("RF=");
}

#[test]
fn max_clocks_also_limits_booting_and_loading() {
    let shop = program(counting_program(500));
    shop.run("run elf --max-clocks 100").exits(3);
    shop.run("run elf p.bas --max-clocks 100000")
        .exits(3)
        .prints("");
    shop.run("run elf p.bas --max-clocks 0xFFFFFFFFFF")
        .exits(0)
        .prints("500\n");
}

/// Only a lower bound, which a busy host cannot break.
#[test]
fn speed_holds_the_machine_back() {
    let shop = program("10 GOTO 10\n");
    for options in ["real --max-clocks 1000000", "0.5 --max-clocks 400000"] {
        let began = Instant::now();
        shop.run(&format!("run elf p.bas --speed {options}"))
            .exits(3);
        assert!(began.elapsed() > Duration::from_millis(300), "{options}");
    }
}

/// At 100 kHz these lines would take minutes, and the run would be given up.
#[test]
fn listings_load_at_full_speed() {
    let listing = counting_program(1500);
    let piped = Workshop::new().pipe(&format!("{listing}GOTO 30000\n"), "run elf --speed 0.1");
    piped.exits(0).ends_with(">GOTO 30000\n0\n\n>");
}

#[test]
fn tape_names_the_folder() {
    let shop = Workshop::new().with("t/old.bas", "10 REM\n");
    shop.pipe("10 END\nSAVE \"old\"\n", "run elf --tape t")
        .exits(0);
    assert!(shop.read("t/old.bas").starts_with("10 END"));
    assert!(!shop.path("old.bas").exists());
}

#[test]
fn the_front_panel_is_set_and_logged() {
    let shop = program("10 OUT 4,INP(4)+FLG()\n");
    shop.run("run elf p.bas --switches $AC --ef 2 --panel-log log")
        .exits(0);
    assert_eq!(shop.read("log"), "DISPLAY AE\n");
}

#[test]
fn bad_options_are_refused() {
    for (options, message) in [
        ("--speed warp", "--speed"),
        ("--speed 0", "--speed"),
        ("--speed nan", "--speed"),
        ("--max-clocks many", "--max-clocks"),
        ("--switches 256", "--switches"),
        ("--ef 16", "--ef"),
        ("--tape absent", "absent"),
        ("--trace absent/log", "absent/log"),
        ("--rom absent.bin", "absent.bin"),
        ("--sped max", "--speed"),
    ] {
        Workshop::new()
            .run(&format!("run elf {options}"))
            .refuses(message);
    }
}
