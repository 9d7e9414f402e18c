//! Nothing that a program does may lose a tape's files or reach beyond its folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use coldstart_devices::cartridge::{Cartridge, TapeFolder};

use crate::support::workshop::Workshop;

const PROGRAM: &str = "1      ASCII   PROG Old one          7";
const DATA: &str = "2      ASCII   DATA Notes            5";
const DRIVES: [(&str, &str); 2] = [("@33:", "--tape t"), ("@5:", "--gpib 5=tape:t")];

fn tape() -> Workshop {
    Workshop::new()
        .with(&format!("t/{PROGRAM}"), "10 END\r")
        .with(&format!("t/{DATA}"), "KEEP\r")
}

/// Every file under a folder, with its contents.
fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(contents(&path));
        } else {
            files.insert(path.clone(), fs::read(path).unwrap());
        }
    }
    files
}

#[test]
fn mark_and_kill_move_what_they_discard() {
    for (at, drive) in DRIVES {
        let shop = tape();
        let keys = format!("KILL {at}2\nFIND {at}1\nMARK {at}1,100\n");
        shop.pipe(&keys, &format!("run tek4052a {drive}")).exits(0);
        assert_eq!(shop.read(&format!("t/discarded/1/{DATA}")), "KEEP\r");
        assert_eq!(shop.read(&format!("t/discarded/2/{PROGRAM}")), "10 END\r");
        assert!(!shop.path(&format!("t/{PROGRAM}")).exists());
    }
}

#[test]
fn protection_stops_every_change() {
    for (at, drive) in DRIVES {
        let shop = tape();
        let before = contents(&shop.path("t"));
        let keys = format!(
            "5 REM\nFIND {at}1\nSAVE {at}\nFIND {at}2\nPRINT {at}1\nWRITE {at}1\nMARK {at}1,1\n\
             KILL {at}1\nFIND {at}2\nINPUT {at}A$\nPRINT A$\n"
        );
        let run = shop.pipe(&keys, &format!("run tek4052a {drive} --protect"));
        run.ends_with("\nKEEP\n");
        assert_eq!(contents(&shop.path("t")), before);
        if at == "@33:" {
            assert_eq!(run.stdout.matches("MESSAGE NUMBER 56").count(), 5);
        } else {
            run.says("write-protected");
        }
    }
}

#[test]
fn a_file_left_open_at_the_prompt_is_closed() {
    for (at, drive) in DRIVES {
        let shop = tape();
        let keys = format!("FIND {at}2\nPRINT {at}\"NEW\"\n");
        shop.pipe(&keys, &format!("run tek4052a {drive}")).exits(0);
        assert_eq!(shop.read(&format!("t/{DATA}")), "NEW\r");
    }
}

#[test]
fn a_run_that_is_cut_short_leaves_the_old_file() {
    for (at, drive) in DRIVES {
        let program = format!("1 FIND {at}2\n2 PRINT {at}\"HALF\"\n3 GO TO 3\n");
        let shop = tape().with("p.bas", program);
        let call = format!("run tek4052a p.bas {drive} --max-clocks 5000000");
        shop.run(&call).exits(3).says("left as it was");
        assert_eq!(shop.read(&format!("t/{DATA}")), "KEEP\r");
        assert_eq!(shop.read(&format!("t/discarded/1/{DATA}")), "HALF\r");
    }
}

#[test]
fn a_file_that_cannot_be_replaced_is_an_error() {
    let shop = tape();
    let path = shop.path(&format!("t/{PROGRAM}"));
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    let run = shop.pipe("5 REM\nFIND 1\nSAVE\n", "run tek4052a --tape t");
    run.ends_with("MESSAGE NUMBER 54 \n").says("read-only");
    assert_eq!(fs::read(path).unwrap(), b"10 END\r");
}

#[test]
fn no_name_leads_out_of_the_card() {
    let shop = tape().with(PROGRAM, "OUTSIDE\r");
    let before = contents(&shop.path(""));
    let keys = format!(
        "PRINT @5,9:\"..\"\nINPUT @5,30:E\nFIND @5:1\nPRINT @5,19:\"../{DATA}\"\nINPUT @5,30:F\n\
         PRINT @5,19:\"1      ASCII   /../../x\"\nPRINT @5,19:\"{DATA}\"\n\
         INPUT @5:A$\nPRINT E;F;A$\n"
    );
    let run = shop.pipe(&keys, "run tek4052a --gpib 5=tape:t");
    run.ends_with("\n 3 410 END\n");
    assert_eq!(contents(&shop.path("")), before);
}

#[cfg(unix)]
#[test]
fn links_that_lead_out_are_not_followed() {
    use std::os::unix::fs::symlink;

    let shop = tape().with("outside/file", "SAFE\r");
    let link = shop.path("t/3      ASCII   DATA                  5");
    symlink(shop.path("outside/file"), link).unwrap();
    symlink(shop.path("outside"), shop.path("t/discarded")).unwrap();
    let before = contents(&shop.path("outside"));
    let keys = "FIND 3\nKILL 1\nPRINT @5,9:\"discarded\"\nINPUT @5,30:E\nPRINT E\n";
    let run = shop.pipe(keys, "run tek4052a --tape t --gpib 5=tape:t");
    run.ends_with("\n 3\n").says("symbolic link");
    assert!(run.stdout.contains("NUMBER 52") && run.stdout.contains("NUMBER 54"));
    assert_eq!(contents(&shop.path("outside")), before);
    assert_eq!(shop.read(&format!("t/{PROGRAM}")), "10 END\r");
}

#[test]
fn a_tape_must_be_a_folder() {
    let shop = Workshop::new().with("file", "");
    shop.run("run tek4052a --tape file")
        .refuses("file: cannot be a tape's folder");
}

#[test]
fn protection_covers_the_other_machines() {
    let shop = Workshop::new();
    shop.pipe("10 END\nSAVE \"P\"\n", "run elf --protect")
        .says("write-protected");
    assert!(contents(&shop.path("")).is_empty());
}

#[test]
fn auto_load_runs_the_first_file() {
    const AUTO_LOAD: u8 = 247;
    let shop = tape().with(&format!("t/{PROGRAM}"), "10 PRINT 6*7\r");
    let mut machine = coldstart::boot("tek4054a").unwrap();
    let tape = TapeFolder::open(&shop.path("t"), true).unwrap();
    machine.device_mut::<Cartridge>().unwrap().insert(tape);
    machine.console_mut().press_key(AUTO_LOAD);
    let screen = machine.run_until_waiting().unwrap();
    assert!(screen.ends_with(b" 42\r\n"));
}
