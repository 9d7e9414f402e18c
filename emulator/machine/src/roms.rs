//! Fills a board's ROM sockets.

use std::path::Path;

use crate::bus::SystemBus;
use crate::description::{Rom, Span};
use crate::{Catalog, Description, Error, Image, Placement, Result, Symbols};

const BUILT_IN: &str = "builtin:";
const ERASED: u8 = 0xFF;

/// What a machine needs beyond its file.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Setup {
    /// Where `builtin:` images are found.
    pub catalog: Catalog,
    /// Images that replace those of the sockets that they touch.
    pub roms: Vec<Image>,
    /// Where execution begins, in place of the file's `start`.
    pub start: Option<u32>,
}

impl Setup {
    pub fn new(catalog: Catalog) -> Self {
        Self {
            catalog,
            ..Self::default()
        }
    }
}

pub(crate) fn fill(bus: &mut SystemBus, machine: &Description, setup: &Setup) -> Result<Symbols> {
    if let Some(needed) = machine.needs_rom.as_ref().filter(|_| setup.roms.is_empty()) {
        let problem = format!("this machine needs a ROM image, given with --rom: {needed}");
        return Err(Error::at(machine.path.display(), problem));
    }
    let mut symbols = Symbols::default();
    let sockets: Vec<Span> = (machine.rom.iter())
        .map(|rom| Span::new(rom.at, rom.size))
        .collect();
    for (index, (rom, socket)) in machine.rom.iter().zip(&sockets).enumerate() {
        bus.memory.bytes[socket.start as usize..socket.end as usize].fill(ERASED);
        let mut given = setup.roms.iter().flat_map(Image::bytes);
        if given.any(|(address, _)| socket.contains(address)) {
            continue;
        }
        let at_socket = |problem: String| Error::at(machine.places.item("rom", index), problem);
        if let Some(image) = image_for(rom, machine, setup).map_err(at_socket)? {
            burn(bus, &image, &[*socket])
                .map_err(|problem| at_socket(format!("{}: {problem}", image.name)))?;
            symbols.add(&image);
        }
    }
    for image in &setup.roms {
        burn(bus, image, &sockets).map_err(|problem| Error::at(&image.name, problem))?;
        symbols.add(image);
    }
    Ok(symbols)
}

fn image_for(rom: &Rom, machine: &Description, setup: &Setup) -> Result<Option<Image>, String> {
    let Some(name) = &rom.image else {
        return Ok(None);
    };
    let image = if let Some(built_in) = name.strip_prefix(BUILT_IN) {
        setup.catalog.rom(built_in).ok_or_else(|| {
            let known: Vec<&str> = setup.catalog.roms.iter().map(|rom| rom.name).collect();
            format!("no built-in ROM is called {built_in}; there are {known:?}")
        })
    } else {
        let folder = machine.path.parent().unwrap_or(Path::new(""));
        Image::read(&folder.join(name), machine.cpu, Placement::OwnOr(rom.at))
            .map_err(|error| error.to_string())
    };
    image.map(Some)
}

fn burn(bus: &mut SystemBus, image: &Image, sockets: &[Span]) -> Result<(), String> {
    // Some tools pad a binary with zeros from address 0 up to its ROM.
    let lowest = sockets.iter().map(|socket| socket.start).min();
    let is_padding = |&(address, byte): &(u64, u8)| byte == 0 && Some(address) < lowest;
    let reaches_rom = !image.bytes().all(|byte| is_padding(&byte));
    for (address, byte) in image
        .bytes()
        .skip_while(|byte| reaches_rom && is_padding(byte))
    {
        if !sockets.iter().any(|socket| socket.contains(address)) {
            let sockets: Vec<String> = sockets.iter().map(Span::to_string).collect();
            return Err(format!(
                "the image of {} bytes does not fit: ${address:04X} is outside the ROM ({})",
                image.bytes().count(),
                sockets.join(", ")
            ));
        }
        bus.memory.bytes[address as usize] = byte;
    }
    Ok(())
}
