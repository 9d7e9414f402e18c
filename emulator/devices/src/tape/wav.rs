//! The WAV file under a cassette.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;

use coldstart_text::replace_file_with;
use hound::{SampleFormat, WavReader, WavSpec, WavWriter};

const LONGEST_SECONDS: u32 = 2 * 60 * 60;
const SAMPLE_RATES: std::ops::RangeInclusive<u32> = 8_000..=384_000;
const MOST_CHANNELS: u16 = 8;
/// A WAV file's sizes are 32-bit numbers.
const LARGEST_DATA: u64 = 4_000_000_000;
const RIFF_SIZE_AT: u64 = 4;
const RIFF_HEADER: u64 = 8;

const BLANK: WavSpec = WavSpec {
    channels: 1,
    sample_rate: 48_000,
    bits_per_sample: 16,
    sample_format: SampleFormat::Int,
};

pub(super) type Reader = WavReader<BufReader<File>>;

/// Opens the file to read; `None` if it is absent or empty, which is a blank tape.
pub(super) fn open(path: &Path) -> io::Result<Option<Reader>> {
    let size = match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        Ok(file) if !file.is_file() => return Err(io::Error::other("not an ordinary file")),
        file => file?.len(),
    };
    if size == 0 {
        return Ok(None);
    }
    let reader = WavReader::new(BufReader::new(File::open(path)?))
        .map_err(|error| io::Error::other(format!("not a PCM WAV file: {error}")))?;
    let spec = reader.spec();
    if !SAMPLE_RATES.contains(&spec.sample_rate) || spec.channels > MOST_CHANNELS {
        let limits = "a cassette needs a sample rate from 8 to 384 kHz, and at most 8 channels";
        return Err(io::Error::other(limits));
    }
    if !(1..=32).contains(&spec.bits_per_sample) {
        return Err(io::Error::other("samples may have at most 32 bits"));
    }
    // A recorder that wrote to a pipe could not know the length, and claims the largest.
    let frames = u64::from(reader.duration()).min(size / frame_size(spec));
    check_length(frames, spec)?;
    Ok(Some(reader))
}

/// Gives each frame's samples, one for each channel. A file that is cut short just ends.
pub(super) fn for_each_frame(reader: Reader, mut take: impl FnMut(&[f32])) -> io::Result<()> {
    let spec = reader.spec();
    let samples: Box<dyn Iterator<Item = hound::Result<f32>>> = match spec.sample_format {
        SampleFormat::Float => Box::new(reader.into_samples()),
        SampleFormat::Int => {
            let scale = full_scale(spec);
            let samples = reader.into_samples::<i32>();
            Box::new(samples.map(move |sample| Ok(sample? as f32 / scale)))
        }
    };
    let mut frame = Vec::new();
    for sample in samples {
        match sample {
            Ok(sample) => frame.push(if sample.is_finite() { sample } else { 0.0 }),
            Err(hound::Error::IoError(error)) if error.raw_os_error().is_none() => break,
            Err(error) => return Err(from_hound(error)),
        }
        if frame.len() == spec.channels.into() {
            take(&frame);
            frame.clear();
        }
    }
    Ok(())
}

/// Adds the sound that `sound` makes for a sample rate. What was there stays, bit for bit.
pub(super) fn append<I>(path: &Path, sound: impl FnOnce(u32) -> I) -> io::Result<()>
where
    I: ExactSizeIterator<Item = f32>,
{
    let old = open(path)?;
    let spec = old.as_ref().map_or(BLANK, Reader::spec);
    let old_frames = u64::from(old.as_ref().map_or(0, Reader::duration));
    let sound = sound(spec.sample_rate);
    // An even count needs no padding byte, whatever the size of a frame.
    let padding = (old_frames as usize + sound.len()) % 2;
    check_length(old_frames + (sound.len() + padding) as u64, spec)?;
    let sound = sound.chain(std::iter::repeat_n(0.0, padding));

    replace_file_with(path, |file| {
        let Some(old) = old else {
            return write_samples(WavWriter::new(BufWriter::new(file), spec), sound);
        };
        let mut old = old.into_inner();
        let data_end = old.stream_position()? + old_frames * frame_size(spec);
        old.rewind()?;
        if io::copy(&mut old.by_ref().take(data_end), file)? < data_end {
            return Err(io::Error::other("the file is shorter than its header says"));
        }
        file.rewind()?;
        write_samples(WavWriter::new_append(Appending::new(file)), sound)?;
        // Tags may follow the sound.
        old.seek(SeekFrom::Start(data_end.next_multiple_of(2)))?;
        let size = file.seek(SeekFrom::End(0))? + io::copy(&mut old, file)?;
        file.seek(SeekFrom::Start(RIFF_SIZE_AT))?;
        file.write_all(&((size - RIFF_HEADER) as u32).to_le_bytes())
    })
}

fn write_samples<W: Write + Seek>(
    writer: hound::Result<WavWriter<W>>,
    sound: impl Iterator<Item = f32>,
) -> io::Result<()> {
    let mut writer = writer.map_err(from_hound)?;
    let spec = writer.spec();
    for sample in sound.flat_map(|sample| std::iter::repeat_n(sample, spec.channels.into())) {
        let written = match spec.sample_format {
            SampleFormat::Float => writer.write_sample(sample),
            SampleFormat::Int => writer.write_sample((sample * full_scale(spec)) as i32),
        };
        written.map_err(from_hound)?;
    }
    writer.finalize().map_err(from_hound)
}

fn check_length(frames: u64, spec: WavSpec) -> io::Result<()> {
    let is_too_long = frames / u64::from(spec.sample_rate) >= LONGEST_SECONDS.into();
    if is_too_long || frames * frame_size(spec) > LARGEST_DATA {
        return Err(io::Error::other("a cassette holds two hours, or 4 GB"));
    }
    Ok(())
}

fn frame_size(spec: WavSpec) -> u64 {
    u64::from(spec.channels) * u64::from(spec.bits_per_sample.div_ceil(8))
}

fn full_scale(spec: WavSpec) -> f32 {
    2f32.powi(i32::from(spec.bits_per_sample) - 1)
}

fn from_hound(error: hound::Error) -> io::Error {
    match error {
        hound::Error::IoError(error) => error,
        other => io::Error::other(other),
    }
}

/// A file with buffered writes that can still be read, as appending needs for the header.
struct Appending<'a>(BufWriter<&'a mut File>);

impl<'a> Appending<'a> {
    fn new(file: &'a mut File) -> Self {
        Self(BufWriter::new(file))
    }
}

impl Read for Appending<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.flush()?;
        self.0.get_mut().read(buffer)
    }
}

impl Write for Appending<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

impl Seek for Appending<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}
