//! Assembles each `roms-src/BOARD/NAME.rom.asm`, and embeds it with the files of `machines/`.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use coldstart_asm::{Options, SymbolKind};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() {
    if let Err(error) = write_catalog() {
        eprintln!("{error}");
        std::process::exit(1);
    }
}

fn write_catalog() -> Result<()> {
    for folder in ["machines", "roms-src", "basic-asm"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut code = String::from("Catalog { machines: &[");
    for (name, path) in files_ending(Path::new("machines"), ".ron")? {
        write!(code, "({name:?}, {:?}),", fs::read_to_string(path)?)?;
    }
    code += "], roms: &[";
    for (_, board) in files_ending(Path::new("roms-src"), "")? {
        if board.is_dir() {
            for (name, source) in files_ending(&board, ".rom.asm")? {
                code += &embed_rom(&name, &source, &out)?;
            }
        }
    }
    code += "] }";
    Ok(fs::write(out.join("catalog.rs"), code)?)
}

/// Assembles a ROM into files under `out`, and gives the expression that includes them.
fn embed_rom(name: &str, source: &Path, out: &Path) -> Result<String> {
    let assembly = coldstart_asm::assemble_file(source, &Options::default())?;
    let mut segments = String::new();
    for segment in &assembly.segments {
        let file = out.join(format!("{name}.{:X}.bin", segment.address));
        fs::write(&file, &segment.bytes)?;
        write!(segments, "({}, include_bytes!({file:?})),", segment.address)?;
    }
    let mut symbols = String::new();
    for symbol in &assembly.symbols {
        if !matches!(symbol.kind, SymbolKind::Constant) {
            writeln!(symbols, "{:X} {}", symbol.value, symbol.name)?;
        }
    }
    Ok(format!(
        "BuiltInRom {{ name: {name:?}, segments: &[{segments}], symbols: {symbols:?} }},"
    ))
}

/// The entries of a folder whose names end so, by name, each with its name less that ending.
fn files_ending(folder: &Path, ending: &str) -> io::Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(ending) {
            files.push((name.to_owned(), entry.path()));
        }
    }
    files.sort();
    Ok(files)
}
