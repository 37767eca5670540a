//! Who is working?

use super::{super::prelude::*, Action, SessionScreen, send};
use crate::{
    limits,
    practice::{
        Input,
        view::{NameScene, Scene},
    },
    text::{name::Name, show::listed},
    tui::widgets::panel::reply_lines,
};

pub fn text_box(offered: &Name) -> TextBox {
    TextBox::new(limits::NAME_CHARS).with_placeholder(offered)
}

pub fn bindings(scene: &NameScene) -> Vec<Binding<Action>> {
    let mut bindings = vec![shown(Key::Enter, Action::Check, "that's me")];
    if !scene.others.is_empty() {
        bindings.extend(keys::arrows(Action::OtherName, Some("other names")));
    }
    bindings.push(send(Key::Esc, Input::Leave, "back"));
    bindings
}

fn known(scene: &NameScene) -> Vec<&Name> {
    [&scene.current].into_iter().chain(&scene.others).collect()
}

impl SessionScreen {
    /// What has been typed, or else the name on offer.
    pub(super) fn line(&mut self) -> String {
        let typed = self.typed.take();
        if typed.trim().is_empty() { self.typed.placeholder.clone() } else { typed }
    }

    pub(super) fn offer_name(&mut self, by: Arrow) {
        if let Scene::Name(scene) = &self.view.scene {
            let known = known(scene);
            let offered = known.iter().position(|name| name.as_str() == self.typed.placeholder);
            self.typed = text_box(known[offered.map_or(0, |at| by.among(known.len(), at))]);
        }
    }

    pub(super) fn draw_name(&self, scene: &NameScene, frame: &mut Frame, area: Rect) {
        let introduction = "Type the name, login or email that your teacher knows you by. \
                            If the one below is yours, just press Enter.";
        let introduction = prose(introduction, area.width, theme::PLAIN);
        let mut below = vec![Line::default()];
        below.extend(self.reply.iter().flat_map(|reply| reply_lines(reply, area.width)));
        if !scene.others.is_empty() {
            let names = listed(known(scene), "and");
            let names =
                format!("On this computer: {}", elided(&names, usize::from(area.width) * 2));
            below.extend(prose(&names, area.width, theme::QUIET));
        }
        let [top, middle, rest] =
            area.layout(&Layout::vertical([up_to(introduction.len() + 1), Length(1), Fill(1)]));
        frame.render_widget(Paragraph::new(introduction), top);
        self.typed.draw_focused(frame, middle, "Name  ");
        frame.render_widget(Paragraph::new(below), rest);
    }
}
