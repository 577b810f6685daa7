import type { Account } from './account.js'

export type Status = 'creator' | 'administrator' | 'member' | 'restricted' | 'left' | 'kicked'

export type Member = { status: Status; user: Account }

/** The fields that the Bot API adds to each status. */
const DETAILS: Readonly<Record<Status, object>> = {
  creator: { is_anonymous: false },
  administrator: {
    is_anonymous: false,
    ...rights(true, 'manage_chat delete_messages restrict_members change_info invite_users pin_messages'),
    // The right to manage topics would let a bot write to a closed one.
    ...rights(false, 'be_edited manage_topics manage_video_chats promote_members'),
    ...rights(false, 'post_stories edit_stories delete_stories'),
  },
  member: {},
  restricted: {
    is_member: true,
    until_date: 0,
    ...rights(false, 'send_messages send_audios send_documents send_photos send_videos send_video_notes'),
    ...rights(false, 'send_voice_notes send_polls send_other_messages add_web_page_previews'),
    ...rights(false, 'react_to_messages edit_tag change_info invite_users pin_messages manage_topics'),
  },
  left: {},
  kicked: { until_date: 0 },
}

export function describeMember(user: Account, status: Status): Member {
  return { user, status, ...DETAILS[status] }
}

export function isAdmin(status: Status): boolean {
  return status === 'creator' || status === 'administrator'
}

export function isPresent(status: Status): boolean {
  return status !== 'left' && status !== 'kicked'
}

function rights(granted: boolean, names: string): Record<string, boolean> {
  return Object.fromEntries(names.split(' ').map((name) => [`can_${name}`, granted]))
}
