//! Records, and the numbers and strings in them.

use crate::source::workbook::limits::Failure;

pub(super) const BOF: u16 = 0x0809;
pub(super) const EOF: u16 = 0x000a;
const CONTINUE: u16 = 0x003c;

/// A record that is read from its start, on through the records that continue it.
pub(super) struct Record<'a> {
    pub kind: u16,
    data: &'a [u8],
    continuations: &'a [u8],
}

/// A string's characters, and the character at which each of its fonts begins.
pub(super) struct RichString {
    pub units: Vec<u16>,
    pub fonts: Vec<(u16, u16)>,
}

fn cut_short() -> Failure {
    Failure::damaged("a record is cut short")
}

fn split<'a>(stream: &mut &'a [u8]) -> Result<(u16, &'a [u8]), Failure> {
    let (&[a, b, c, d], rest) = stream.split_first_chunk().ok_or_else(cut_short)?;
    let (data, rest) = rest.split_at_checked(u16::from_le_bytes([c, d]).into()).ok_or_else(cut_short)?;
    *stream = rest;
    Ok((u16::from_le_bytes([a, b]), data))
}

impl<'a> Record<'a> {
    /// Takes the first record off a stream.
    pub fn take(stream: &mut &'a [u8]) -> Result<Self, Failure> {
        let (kind, data) = split(stream)?;
        let after = *stream;
        while stream.starts_with(&CONTINUE.to_le_bytes()) {
            split(stream)?;
        }
        Ok(Self { kind, data, continuations: &after[..after.len() - stream.len()] })
    }

    /// The bytes that are left, without those of its continuations.
    pub fn left(&self) -> usize {
        self.data.len()
    }

    pub fn is_done(&self) -> bool {
        self.data.is_empty() && self.continuations.is_empty()
    }

    pub fn next_part(&mut self) -> Result<(), Failure> {
        self.data = split(&mut self.continuations)?.1;
        Ok(())
    }

    pub fn u8(&mut self) -> Result<u8, Failure> {
        while self.data.is_empty() {
            self.next_part()?;
        }
        self.data.split_off_first().copied().ok_or_else(cut_short)
    }

    pub fn u16(&mut self) -> Result<u16, Failure> {
        Ok(u16::from_le_bytes([self.u8()?, self.u8()?]))
    }

    pub fn u32(&mut self) -> Result<u32, Failure> {
        Ok(u32::from(self.u16()?) | u32::from(self.u16()?) << 16)
    }

    pub fn u64(&mut self) -> Result<u64, Failure> {
        Ok(u64::from(self.u32()?) | u64::from(self.u32()?) << 32)
    }

    pub fn skip(&mut self, bytes: u32) -> Result<(), Failure> {
        (0..bytes).try_for_each(|_| self.u8().map(drop))
    }

    /// A string whose length has been read.
    pub fn string(&mut self, length: u16) -> Result<RichString, Failure> {
        let mut flags = if length == 0 && self.is_done() { 0 } else { self.u8()? };
        let font_count = if flags & 0x08 == 0 { 0 } else { self.u16()? };
        let phonetic_bytes = if flags & 0x04 == 0 { 0 } else { self.u32()? };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each continuation says anew whether its characters have one byte or two.
            if self.data.is_empty() {
                flags = self.u8()?;
            }
            units.push(if flags & 0x01 == 0 { self.u8()?.into() } else { self.u16()? });
        }
        let fonts = self.fonts(font_count)?;
        self.skip(phonetic_bytes)?;
        Ok(RichString { units, fonts })
    }

    pub fn counted_string(&mut self) -> Result<RichString, Failure> {
        let length = self.u16()?;
        self.string(length)
    }

    pub fn fonts(&mut self, count: u16) -> Result<Vec<(u16, u16)>, Failure> {
        (0..count).map(|_| Ok((self.u16()?, self.u16()?))).collect()
    }
}

impl RichString {
    pub fn text(&self) -> String {
        String::from_utf16_lossy(&self.units)
    }
}
