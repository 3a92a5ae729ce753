# How callers ask. Case, accents and apostrophes do not matter, and "the" is never read.
version: 1
words:
  # ---- Words that carry nothing
  - kind: filler
    words: [a, an, um, umm, uh, uhh, er, erm, eh, ah, oh, hmm, hm, well, like, just, really, very, quite, kindly, possibly, perhaps, maybe,
            probably, basically, simply, quickly, urgently, asap, directly, straight, right away, right now, straight away, now, currently,
            at moment, at present, for now, for a moment, for a minute, for a bit, for a while, all day, rest of day, for day, still, already, yet, ever,
            some, any, these, those, this, that, there is, there's, theres, which is, who is in, have, had, got, been,
            should, must, might, shall, would, going, going to, gonna, trying, trying to, hoping, hoping to, calling, ringing, phoning,
            having, getting, doing, wondering, waiting, following up, interested, interested in, afraid, think, believe, guess, i think,
            i believe, i guess, you know, you see, kind of, sort of, thing, something, anything, stuff, matter, bit, little, customer, client, quick, urgent,
            important, question, a question, questions, query, enquiry, inquiry, issue, problem, problems, trouble, by, up, over, into, than,
            too much, able, able to, possible, if possible, if you can, if you could, if i may, if you don't mind, if that's ok, if that's okay,
            by any chance, named, called, name, name's, name is, first name, last name, surname, guy, lady, gentleman, man, woman, chap, folks,
            person, works, who works, working in, works in, meeting, appointment with, mate, dear, madam, maam, sir,
            have not, has not, did not, does not, can not, will not, could not, haven't, hasn't, didn't, doesn't, can't, cannot, won't, couldn't,
            not working, isn't working, wasn't, never, find out, sort out, check out, ran out, run out, out of, nobody, no one, anyway, listen, look, you guys,
            it, on it, anymore, any more, any longer, letting you know, let you know, so you know, fyi, oh dear, no worries, no rush, no idea why, line, on line, for me, for us, to me, with me, help, help me, time]
  - {kind: filler, set: {past: true}, words: [earlier, yesterday, last week, last night, last month, recently, other day]}
  - {kind: question, set: {wondering: true, personal: true}, add: {me: true}, words: [am i, was i, have i been]}
  - words: [one]
    kind: filler
    senses:
      - when: previous == until or next in [period, hour_unit]
        add: {hour: 1}
  - words: [as]
    kind: filler
    senses:
      - when: next in [absent, back]
        set: {setting: true}
  - {kind: pause, words: [but, so, because, cause, since, although, though]}
  - {kind: that, words: [then, next, go on, carry on, continue, keep going, and then, what's next, what else]}
  - {kind: what_about, words: [what about, how about, and what about, and how about, and for]}
  - words: [forward my call, divert my call]  # speech often loses the plural
    kind: connect
    senses:
      - when: inside
        set: {act: none, calls_of: true, forwarding: true, seeking: false, connecting: false, may_be_transfer: true}
  - {kind: of, words: ["'s"]}
  - {kind: of_next, words: [of, for]}
  - {kind: about, words: [about, regarding, concerning, re, with, related to, to do with, in regard to, in regards to, with regard to, it's about, its about, this is about, it's regarding, this is regarding]}
  - {kind: either, words: [or, or else]}
  - {kind: together, words: [and, plus]}
  - {kind: condition, words: [if, whether, in case]}
  - {kind: all, words: [all, every, both]}

  # ---- Openings and closings
  - kind: greeting
    words: [hello, hi, hey, hiya, hullo, howdy, yo, greetings, hello there, hi there, hey there, good morning, good afternoon, good evening, good day,
            how are you, how are you doing, how are you today, how's it going, can you hear me, are you there]
  - kind: apology
    words: [sorry, i'm sorry, so sorry, excuse me, apologies, my apologies, pardon me, sorry to bother you, sorry to trouble you, oops, whoops, my bad]
    senses:
      - when: first and next == question and after_next == end
        set: {act: repeat, repeating: true}
  - kind: thanks
    words: [thanks, thank you, thankyou, thx, ty, ta, cheers, many thanks, thanks a lot, thanks very much, thanks so much, thank you very much, thank you so much,
            much appreciated, appreciate it, i appreciate it, much obliged, thanks for your help, thank you for your help, thanks for help, that helps, that's helpful, good to know]
  - kind: goodbye
    words: [bye, goodbye, good bye, bye bye, byebye, bye now, see you, see ya, good night, goodnight, take care, cheerio, have a good day, have a nice day,
            have a great day, have a good one, hang up, i have to go, gotta go, got to go]
  - kind: nothing_more
    words: [that's all, thats all, that is all, that'll be all, that will be all, that's everything, that's all i need, that's all i needed, that's all i wanted,
            nothing else, nothing more, nothing, never mind, nevermind, forget it, don't worry, don't worry about it, don't bother, i'm done, i'm good, i'm all set,
            i'm fine, it doesn't matter, leave it]
  - kind: wrong_number
    words: [wrong number, wrong place, wrong company, wrong office, misdialled, misdialed, dialled wrong, dialed wrong,
            dialled wrong number, rung wrong number, called wrong number, dialed wrong number, by mistake, by accident, didn't mean to call, pocket dial]
  - kind: later
    words: [later, later on, later today, another time, some other time, another day, in a bit, in a while, in a little while, next time]
  - kind: call_again
    words: [call back, ring back, phone back, try back, call again, ring again, phone again, call you back, ring you back, call him back, call her back,
            call them back, try his mobile, try her mobile, try his cell, try her cell, send an email, email him, email her, email instead]
  - kind: wait
    words: [wait, hold on, hang on, one moment, one second, one sec, one minute, a moment, a second, a sec, just a minute, wait a minute, give me a second,
            give me a moment, give me a minute, let me think, let me see, let me check, let me look, let me get a pen, let me grab a pen, bear with me, let me write that down,
            write it down, write that down, write this down]
    senses:
      - when: focus != none
        set: {later: false, next_role: amendment}
      - set: {later: false}
  - kind: repeat
    words: [repeat, repeat that, repeat it, say again, say that again, say it again, come again, pardon, beg your pardon, huh, what was that, what's that, what did you say,
            you said, did you say, didn't catch, did not catch, didn't hear, did not hear, couldn't hear, didn't get that, missed that, didn't understand, don't understand,
            more slowly, slower, slow down, louder, speak up, what was it]
  - kind: once_more
    words: [again, once more, once again, one more time]
  - kind: retry
    words: [try again, try it again, try that again, retry, redial, keep trying, another try, another go, i'll hold, i'll wait, i can hold, i can wait]

  # ---- Yes, no and second thoughts
  - kind: "yes"
    words: ["yes", yeah, yea, yep, yup, ya, yah, aye, y, ok, okay, k, sure, sure thing, right, all right, alright, correct, exactly, indeed, absolutely, definitely,
            certainly, of course, fine, good, great, perfect, lovely, brilliant, go ahead, go for it, please do, why not, no problem, uh huh, mhm, got it, got that,
            that's right, thats right, that is right, that's correct, that is correct, that's it, that's him, that's her, that's one, that one, that's fine, that's ok,
            that works, that'll do, that will do, that would be great, that'd be great, that would be good, that would be fine, sounds good,
            i think so, i guess so, i suppose so, i believe so, i do, if you would, i see]
  - kind: "no"
    words: ["no", nope, nah, n, negative, no way, not really, not now, not right now, no need, neither, not him, not her, not them, not that one, not that,
            rather not, i'd rather not, don't think so, that's not it, that's not him, that's not her, that's not right, no one else]
  - kind: negation
    words: [not, isn't, is not, it's not, its not, that's not, rather than, instead of, other than, except, apart from, anyone but, anybody but]
  - kind: dont
    words: [don't want, do not want, don't need, do not need, no need for, no need to, didn't ask for, didn't say, didn't mean, don't mean, not looking for]
  - words: [don't, do not]
    kind: filler
    senses:
      - when: next == forward
        set: {cancelling: true}
      - when: next in [seek, connect]
        set: {next_role: rejected}
        add: {answer: no}
  - kind: wrong
    words: [wrong, that's wrong, incorrect, wrong person, wrong one, wrong name, my mistake, scratch that, strike that]
  - kind: correction
    words: [i mean, i meant, meant, i said, make that, make it, rather, or rather, correction, change that to, on second thought, on second thoughts, better yet]
  - words: [actually]
    kind: filler
    senses:
      - when: focus != none
        set: {next_role: amendment}
  - words: [instead]
    kind: filler
    set: {this_role: wanted}
  - kind: is_it
    words: [is, are, was, were, isn't it, will he be, will she be]
  - words: [do, does, did, has]
    kind: filler
    senses:
      - when: first or previous == pause
        set: {asking: true}
  - {kind: filler, set: {stating: true}, words: [be, will be, am going to be, shall be, have been]}
  - {kind: filler, set: {stating: true, personal: true}, words: [i'll be, i will be, i'm going to be, i've been]}
  - {kind: filler, words: [send, put, route, pass, go, switch, move]}  # what is done with calls
  - kind: question
    set: {stating: true, placing: true}
    words: [is this, is that, is it, was that, was it, is that right, is that correct]
  - kind: question
    set: {stating: true, checking: true}
    words: [have i reached, have i got, did i reach, did i call, am i through to, am i calling, am i speaking to, am i speaking with, am i talking to,
            is this right number for, is this right place for]
  - kind: can
    words: [can you, could you, would you, will you, would you mind, do you mind, are you able to, do you think you could,
            can, could, can i, could i, may i, might i, can we, could we, is it possible, is it possible to, would it be possible, would it be possible to, any chance,
            let me, lemme, let's]
  - {kind: can, set: {asking: true, wondering: true}, words: [how do i, how can i]}
  - {kind: please, set: {obliging: true}, words: [you're very kind, that's kind of you, that's very kind]}
  - kind: please
    words: [please, pls, plz, if you please]
  - kind: want
    words: [want, wanted, wanna, need, needed, would like, i'd like, id like, we'd like, i'd love, wish, require, give me, gimme, after, can i have, could i have, may i have,
            can i get, could i get, may i get, get, i'll take, i'll have, prefer]

  # ---- Who is meant
  - {kind: me, words: [i, me, we, us, myself, i've, i'd, we've]}
  - {kind: me, set: {intending: true}, words: [i'll, i will, we will, i shall, i can, i'm going to, i'm gonna]}
  - {kind: my, words: [my, our]}
  - kind: i_am
    words: [i'm, i am, we are, this is, here is]
  - kind: i_am
    set: {act: identify, next_role: caller}
    words: [my name is, my name's, my names, calling from, ringing from, phoning from, i'm with, i am with, i'm from, i am from, i work for, i work at, on behalf of, i represent]
  - words: [it's, its, it is, that's, thats, that is]
    kind: copula
    senses:
      - when: first and (inside or after_next in [from_company, speaking, here] or asked != who)
          and asked in [none, who] and answer == none and next in [person, unknown]
        set: {act: identify, next_role: caller}
  - {kind: from_company, words: [from]}
  - {kind: speaking, words: [speaking, on this end]}
  - words: [here, this phone, this extension, this line, this number, this desk]
    kind: here
    senses:
      - when: forwarding
        add: {here: true}
      - when: asking and (focus != none or pronoun) and not forwarding
        set: {act: implied_transfer, this_role: wanted}
      - when: previous == person and not seeking
        set: {act: identify, this_role: caller}
  - {kind: you, words: [you, your, yours, you're, yourselves]}
  - {kind: company, words: [company, firm, business, organisation, organization, ltd, limited, inc, llc, plc, corporation, corp]}
  - kind: pronoun
    words: [he, she, him, her, his, hers, they, them, their, that person, this person, same person]
  - {kind: pronoun, set: {stating: true}, words: [he's, she's, hes, shes, they're, he'll be, she'll be]}
  - kind: relative
    words: [friend, wife, husband, mother, mum, mom, father, dad, son, daughter, brother, sister, girlfriend, boyfriend, neighbour, neighbor, cousin]
  - kind: colleague
    words: [colleague, colleagues, coworker, co-worker, teammate, stand-in, backup, same department, same team]
  - {kind: visitor, words: [visitor, guest]}
  - kind: otherwise
    words: [if not, otherwise, failing that, alternatively, or failing that, or if not]
  - kind: referred
    words: [told me, told me to, asked me, asked me to, said, says, said to, suggested, recommended, referred me, referred me to, sent me, sent me to, gave me, advised me, mentioned]
  - kind: earlier
    words: [spoke to, spoke with, talked to, talked with, spoken to, spoken with, was speaking to, was speaking with, was talking to,
            was talking with, was on with, was on phone with, was on phone to, was just talking to, was just speaking to, was just speaking with, was holding for, been dealing with, tried, i tried,
            couldn't reach, can't reach, could not reach, cannot reach, couldn't get, can't get hold of, couldn't get hold of, referred by, was going to ask for, normally deal with, usually deal with]
  - kind: filler
    set: {cut_off: true, act: transfer}
    words: [cut off, disconnected, call dropped, line dropped, line went dead, lost connection, lost call]
  - kind: called_me
    words: [called me, rang me, phoned me, left me a message, left a message, left me a voicemail, tried to call me, tried to reach me, was trying to reach me, is expecting my call, asked me to call back]
  - kind: other
    words: [else, someone else, somebody else, anyone else, anybody else, another, another one, another person, other, other one, other person, someone different, different one, next one, who else]
    senses:
      - when: not inside
        set: {seeking: true}
  - kind: anyone
    words: [anyone, anybody, anyone will do, either will do, someone, somebody, whoever, whichever, either, either one, any of them, doesn't matter, don't mind, don't care]
  - kind: dont_know
    words: [don't know, do not know, dunno, not sure, unsure, no idea, can't remember, don't remember, cannot remember, can't recall, don't recall, forgot, forgotten, forget, don't have, do not have, lost]
  - {kind: ordinal, add: {ordinal: 1}, words: [first one, former]}
  - {kind: ordinal, add: {ordinal: 2}, words: [second one]}
  - {kind: ordinal, add: {ordinal: 3}, words: [third one]}
  - {kind: ordinal, add: {ordinal: 9}, words: [last one, latter]}
  - words: [first]
    kind: filler
    senses:
      - when: first and asked and next in [end, pause, please]
        add: {ordinal: 1}
  - words: [second]
    kind: filler
    senses:
      - when: first and asked and next in [end, pause, please]
        add: {ordinal: 2}

  # ---- Requests
  - kind: seek
    words: [looking for, look for, find, reach, contact, get hold of, get ahold of, get a hold of, get in touch with, calling for, ringing for, call for, ask for, asking for,
            i'm after, here for, here to see, to see, locate, track down, chase down, chase up,
            catch, seeking, returning a call from, returning a call to, returning call from, returning, missed call from, a call from,
            a message from, a voicemail from]
  - kind: connect
    words: [connect, connect me, connect me to, connect me with, connect to, transfer, transfer me, transfer me to, transfer to, transfer my call, transfer my call to,
            put me through, put me through to, put through, put through to, put us through to, put me on to, put me onto, put me on with, put me in touch with, be put through,
            be put through to, be connected to, be transferred to, get through to, get me through to, pop me through, pop me through to, patch me through, patch me through to, pass me to, pass me on to,
            pass me over to, switch me to, send me through to, forward me to, direct me to, route me to, get me, speak to, speak with, talk to, talk with,
            speak, talk, chat to, chat with, a word with, call, ring, dial, try, buzz]
  - kind: present
    words: [there, available, around, free, in office, at his desk, at her desk, at their desk, in his office, in her office, in building, reachable, present,
            work there, work here, works there, working there, work for you, work with you, still with you, on site, about today]
  - kind: message
    words: [leave a message, take a message, pass on a message, give him a message, give her a message, call me back, ring me back, voicemail, voice mail]
  - kind: attendant
    words: [human, a human, human being, real person, live person, actual person, real human, live agent, agent, representative, attendant, receptionist,
            member of staff, staff member, human operator, live operator, someone real]
  - {kind: attendant, set: {any_staff: true}, words: [reception, front desk, main desk, customer service]}
  - words: [a person]
    kind: anyone
    senses:
      - when: focus == none and next in [end, pause, please, question, negation]
        add: {attendant: true}
  - {kind: operator, words: [operator, switchboard]}
  - {kind: machine, words: [machine, robot, bot, recording, automated system]}
