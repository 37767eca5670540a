//! File permissions that hold even when the tests run as root.

use std::{fs, os::unix::fs::PermissionsExt, path::Path};

use rustix::thread::{self, CapabilitySet};

/// Root gives up its right to override modes, on this thread and in what the thread starts.
pub fn set_mode(path: &Path, mode: u32) {
    let mut rights = thread::capabilities(None).unwrap();
    for right in [CapabilitySet::DAC_OVERRIDE, CapabilitySet::DAC_READ_SEARCH] {
        if rights.effective.contains(right) {
            thread::remove_capability_from_bounding_set(right).unwrap();
            rights.effective.remove(right);
            rights.inheritable.remove(right);
        }
    }
    thread::set_capabilities(None, rights).unwrap();
    fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
}
