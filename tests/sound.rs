//! The speaker and the cassette, as a user meets them.

mod support;

use std::fs;
use std::process::Command;

use support::manual::blocks;
use support::workshop::Workshop;

const LISTING: &str = "10 PRINT \"The quick brown fox\"\n20 PRINT 6*7\n";
const MODEM: [&str; 7] = ["300", "-M", "2400", "-S", "1200", "--stopbits", "2"];

fn samples(shop: &Workshop, name: &str) -> Vec<i32> {
    let reader = hound::WavReader::open(shop.path(name)).unwrap();
    reader.into_samples().map(Result::unwrap).collect()
}

/// From the time between the first and the last loud upward swing.
fn pitch(samples: &[i32]) -> f64 {
    let loud = (0..samples.len()).filter(|&at| samples[at].abs() > 1000);
    let loud: Vec<usize> = loud.collect();
    let rises: Vec<usize> = loud
        .windows(2)
        .filter(|pair| samples[pair[0]] < 0 && samples[pair[1]] > 0)
        .map(|pair| pair[1])
        .collect();
    assert!(rises.len() > 50, "no tone");
    let steady = &rises[10..rises.len() - 10];
    44_100.0 * (steady.len() - 1) as f64 / (steady[steady.len() - 1] - steady[0]) as f64
}

#[test]
fn q_sounds_at_the_pitch_that_its_routine_takes() {
    // SEQ, a delay, REQ, a delay, round 256 times: 2 * (2 + 2 * 50) + 3 instructions a cycle.
    let program = "10 FOR I=0 TO 16:READ B:POKE 24576+I,B:NEXT\n20 X=USR(24576,0)\n\
        30 DATA 123,248,50,255,1,58,3,122,248,50,255,1,58,10,47,143,58\n\
        15 POKE 24593,0:POKE 24594,221\n";
    let shop = Workshop::new().with("tone.bas", program);
    shop.run("run elf tone.bas --wav out.wav").exits(0);
    let expected = 1_760_000.0 / (16.0 * 207.0);
    assert!((pitch(&samples(&shop, "out.wav")) - expected).abs() < 1.0);
}

#[test]
fn a_6522_sounds_pb7_at_the_pitch_of_its_timer() {
    let program = "10 POKE $F00116,192:POKE $F00108,206:POKE $F0010A,7\n20 FOR I=1 TO 30000:NEXT\n";
    let shop = Workshop::new().with("tone.bas", program);
    shop.run("run ehbasic tone.bas --wav out.wav").exits(0);
    assert!((pitch(&samples(&shop, "out.wav")) - 2000.0).abs() < 1.0);
}

#[test]
fn the_manuals_tone_is_440_hz() {
    let [program] = blocks("sound.md", "basic");
    let shop = Workshop::new().with("tone.bas", program);
    shop.run("run vintage tone.bas --wav out.wav").exits(0);
    assert!((pitch(&samples(&shop, "out.wav")) - 440.0).abs() < 1.0);
}

#[test]
fn the_bell_rings_out_after_the_program_ends() {
    let shop = Workshop::new().with("bell.bas", "10 PRINT CHR$(7)\n");
    shop.run("run elf bell.bas --wav out.wav").exits(0);
    assert!((pitch(&samples(&shop, "out.wav")) - 880.0).abs() < 5.0);
}

#[test]
fn a_quiet_program_records_silence() {
    let shop = Workshop::new().with("quiet.bas", "10 PRINT 1\n");
    shop.run("run elf quiet.bas --wav out.wav").exits(0);
    let samples = samples(&shop, "out.wav");
    assert!(!samples.is_empty() && samples.iter().all(|&sample| sample == 0));
}

#[test]
fn live_sound_costs_at_most_one_warning() {
    let shop = Workshop::new().with("one.bas", "10 PRINT 1\n");
    let run = shop.run("run elf one.bas --sound");
    run.exits(0).prints("1\n");
    assert!(run.stderr.lines().count() <= 1, "{}", run.stderr);
}

#[test]
fn save_appends_and_load_finds_the_newest_of_a_name() {
    let shop = Workshop::new();
    let play = |typed: &str| shop.pipe(typed, "run elf --tape tape.wav");
    play("10 PRINT 1\nSAVE \"A\"\n10 PRINT 2\nSAVE \"B\"\n").exits(0);
    let before = samples(&shop, "tape.wav");
    play("10 PRINT 3\nSAVE \"A\"\n").exits(0);
    assert!(samples(&shop, "tape.wav").starts_with(&before));

    play("LOAD \"a\"\nRUN\n").ends_with("RUN\n3\n\n>");
    play("LOAD \"B\"\nRUN\n").ends_with("RUN\n2\n\n>");
    play("LOAD \"#1\"\nRUN\n").ends_with("RUN\n1\n\n>");
    play("LOAD \"C\"\n").ends_with("ERROR:6\n>");
}

#[test]
fn each_basic_loads_from_the_cassette_what_it_saved() {
    for machine in ["elf", "elf-l1", "vintage", "ehbasic"] {
        let (shop, call) = (Workshop::new(), format!("run {machine} --tape tape.wav"));
        let saving = format!("{LISTING}SAVE \"FOX\"\n20 PRINT 7*7\nSAVE \"HEN\"\n");
        shop.pipe(&saving, &call).exits(0);
        for (name, answer) in [("FOX", "42"), ("#2", "49")] {
            let run = shop.pipe(&format!("LOAD \"{name}\"\nRUN\n"), &call);
            let words = Vec::from_iter(run.exits(0).stdout.split_whitespace()).join(" ");
            let expected = format!("RUN The quick brown fox {answer} ");
            assert!(words.contains(&expected), "{machine}: {words}");
        }
    }
}

#[test]
fn save_keeps_the_format_and_the_tags_of_a_tape() {
    let shop = Workshop::new();
    let spec = hound::WavSpec {
        channels: 2,
        sample_rate: 11_025,
        bits_per_sample: 8,
        sample_format: hound::SampleFormat::Int,
    };
    let mut writer = hound::WavWriter::create(shop.path("tape.wav"), spec).unwrap();
    (0..100i8).for_each(|sample| writer.write_sample(sample).unwrap());
    writer.finalize().unwrap();
    let tags = b"LIST\x04\0\0\0INFO";
    let tagged = [fs::read(shop.path("tape.wav")).unwrap(), tags.to_vec()].concat();
    let shop = shop.with("tape.wav", tagged);

    let typed = "10 PRINT 5\nSAVE \"A\"\nNEW\nLOAD \"A\"\nRUN\n";
    shop.pipe(typed, "run elf --tape tape.wav")
        .ends_with("RUN\n5\n\n>");
    assert!(samples(&shop, "tape.wav").starts_with(&Vec::from_iter(0..100)));
    assert!(fs::read(shop.path("tape.wav")).unwrap().ends_with(tags));
}

#[test]
fn a_file_that_is_no_cassette_is_left_alone() {
    let shop = Workshop::new().with("song.wav", "ID3 and so on");
    shop.pipe("SAVE \"A\"\n", "run elf --tape song.wav")
        .refuses("song.wav: not a PCM WAV file");
    assert_eq!(shop.read("song.wav"), "ID3 and so on");
}

#[test]
#[ignore = "needs minimodem"]
fn minimodem_reads_what_save_records() {
    let shop = Workshop::new();
    shop.pipe(
        &format!("{LISTING}SAVE \"FOX\"\n"),
        "run elf --tape tape.wav",
    )
    .exits(0);
    let mut modem = Command::new("minimodem");
    modem
        .arg("--rx")
        .args(MODEM)
        .arg("-f")
        .arg(shop.path("tape.wav"));
    let heard = modem.output().unwrap().stdout;
    assert_eq!(String::from_utf8_lossy(&heard), format!("#!FOX\n{LISTING}"));
}

#[test]
#[ignore = "needs minimodem"]
fn load_plays_what_minimodem_records() {
    for rate in ["9600", "22050", "44100", "48000"] {
        let shop = Workshop::new().with("fox.bas", LISTING);
        let mut modem = Command::new("minimodem");
        modem
            .arg("--tx")
            .args(MODEM)
            .args(["-R", rate, "-f"])
            .arg(shop.path("tape.wav"));
        modem.stdin(fs::File::open(shop.path("fox.bas")).unwrap());
        assert!(modem.status().unwrap().success());
        shop.pipe("LOAD \"FOX\"\nRUN\n", "run elf --tape tape.wav")
            .ends_with("RUN\nThe quick brown fox\n42\n\n>");
    }
}
