//! Pixels, for a window or a PNG file.

use std::path::Path;

use anyhow::{Result, bail};

#[derive(Debug, Clone)]
pub struct Picture {
    pub width: usize,
    pub height: usize,
    /// Colours as `0xRRGGBB`; at most 256.
    pub palette: Vec<u32>,
    /// Places in the palette, row by row from the top.
    pub pixels: Vec<u8>,
}

impl Picture {
    pub fn new((width, height): (usize, usize), palette: Vec<u32>) -> Self {
        Self {
            width,
            height,
            palette,
            pixels: vec![0; width * height],
        }
    }

    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    pub fn to_png(&self) -> Result<Vec<u8>> {
        let colours = self.palette.iter().flat_map(|colour| {
            let [_, red, green, blue] = colour.to_be_bytes();
            [red, green, blue]
        });
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(Vec::from_iter(colours));
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.pixels)?;
        writer.finish()?;
        Ok(file)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PictureFormat {
    Png,
    Svg,
}

impl PictureFormat {
    pub fn of(path: &Path) -> Result<Self> {
        match path.extension().unwrap_or_default() {
            ending if ending.eq_ignore_ascii_case("png") => Ok(Self::Png),
            ending if ending.eq_ignore_ascii_case("svg") => Ok(Self::Svg),
            _ => bail!(
                "{}: a screenshot's name ends in .png or .svg",
                path.display()
            ),
        }
    }
}
