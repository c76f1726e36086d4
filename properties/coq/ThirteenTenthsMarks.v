(** The 13/10 theorem, step 1: the chain of each full path, and the one or two vertices that it
    marks. A chain with a second mark pays for the 3-paths of Q that it has entered.
    ThirteenTenthsChains.v defines links and chains.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. During a trade, a
    loose vertex lies on no path. A release, which turns two 2-paths into a 3-path, makes one; a
    shift or a relay places it and leaves another loose. A vertex is white if it lies on a 2-path of
    Q, and a 3-path of Opt is full if all its vertices are white. [has Q p] means that Q has the
    path p in either direction. *)
From Tripath Require Export ThirteenTenthsChains.

(** The chain of the full path [owner]. It marks the vertex [last_mark], which is loose at its end,
    and the vertices of [second_mark], which is a list of at most one. *)
Record marking := Marking {
  owner : path; last_mark : vertex; links_of : list link; second_mark : list vertex }.

Section Marks.
  Context {setting : comparison} {Hdone : no_long_trade}.

  (** The chain has made one shift, from g into f–p–q. Its next would go back into the same 3-path,
      at the Opt-neighbour [back] of f, and the conditions for a relay do not hold. *)
  Definition stalls F f links := ∃ g n v p q back x,
    chain_of F g [] ∧ links = [Link g n p f] ∧
    has Opt [g; n; v] ∧ has Q [f; p; q] ∧ has Opt [f; back; x] ∧
    (n = q ∨ n = p) ∧ (back = p ∨ back = q) ∧ ¬ (n = q ∧ back = p ∧ white x ∧ white v).

  (** The second mark u can be freed by a chain of F that enters no other 3-paths. Either it is the
      last mark h again, and is no end of a 3-path of Opt, or the chain has passed it. *)
  Definition may_mark_second F h links u := ∃ links',
    chain_of F u links' ∧ ¬ white u ∧ incl (centres links') (centres links) ∧
    ((u = h ∧ ¬ end_of_three_path Opt u) ∨ (u ≠ h ∧ passed links u)).

  (** What the rest of the proof needs to know about a marking. *)
  Definition valid_marks F h links second :=
    chain_of F h links ∧ (white h → ¬ end_of_three_path Opt h) ∧
    ((second = [] ∧ (links = [] ∨ stalls F h links)) ∨
     ∃ u, second = [u] ∧ may_mark_second F h links u).
  Definition valid r := valid_marks (owner r) (last_mark r) (links_of r) (second_mark r).
  Definition can_mark F := ∃ h links second, valid_marks F h links second.

  (** * Passing *)

  (** A loose end of a 3-path of Opt can pass: its Opt-neighbour lies on a 3-path of Q. *)
  Lemma loose_can_pass {F h links n v} : chain_of F h links → has Opt [h; n; v] →
    ∃ u p q, has Q [u; p; q] ∧ passing_rule h n v u p q.
  Proof.
    intros Hchain Hpath. destruct (opt_edges Hpath) as [Hhn _]. apply (can_pass Hpath).
    - intros Hsingle. exact (loose_not_next_to_singleton Hchain Hsingle (opt_edge_adjacent Hhn)).
    - exact (loose_no_white_opt_neighbour Hchain Hhn).
  Qed.

  (** Passing through a 3-path that the chain has not entered gives a longer chain. *)
  Lemma chain_passes {F h links n v u p q} :
    chain_of F h links → has Opt [h; n; v] → has Q [u; p; q] → passing_rule h n v u p q →
    length links ≤ 1 → ¬ p ∈ centres links → chain_of F u (Link h n p u :: links).
  Proof.
    intros (g & Hsource & Hleads & _) Hpath HT Hrule Hlength Hnew.
    exists g. split; [easy|]. split; [|simpl; lia].
    apply (one_more_link g (Link h n p u)); [easy| |easy|right; now apply not_whites in HT].
    exists v, u, q. simpl. auto.
  Qed.

  (** After its first link l, which enters the 3-path of p, the chain passes through another 3-path.
      The vertex u that a shift at p frees has then been passed, and it is the second mark. *)
  Lemma marks_after_second_link {F g n p q u back x c l n' v' u' p' q'} :
    chain_of F u [Link g n p u] → has Q [u; p; q] → has Opt [u; back; x] →
    chain_of F c [l] → centre l = p →
    has Opt [c; n'; v'] → has Q [u'; p'; q'] → passing_rule c n' v' u' p' q' →
    p' ≠ p → back = n' ∨ back = p → can_mark F.
  Proof.
    intros Hshifted HT Hback Hchain Hcentre Hpath' HT' Hrule' Hother Hentered.
    exists u', [Link c n' p' u'; l], [u]. split; [|split].
    - apply (chain_passes Hchain Hpath' HT' Hrule'); simpl; lia.
    - now apply not_whites in HT'.
    - right. exists u. split; [easy|]. exists [Link g n p u].
      split; [easy|]. split; [now apply not_whites in HT|].
      split; [intros ? [<-|[]]; simpl; auto|]. right. split.
      + intros <-. now destruct (same_end Q_disjoint HT HT').
      + destruct Hentered; [exists (Link c n' p' u'), back, x|exists l, back, x; rewrite Hcentre].
        all: simpl; auto.
  Qed.

  (** * The relay *)

  (** Opt has g–q–v and u–p–x, with v and x white, and Q has u–p–q and x–e. The relay frees e. *)
  Section Relay.
    Context {F : path} {g q v u p x e : vertex}.
    Hypotheses (Hsource : source F g) (Hpath : has Opt [g; q; v]) (HT : has Q [u; p; q]).
    Hypotheses (Hback : has Opt [u; p; x]) (Hxe : has Q [x; e]) (Hv : white v).

    (** x, g and v each have an Opt-neighbour on u–p–q, so none lies on a full path. *)
    Lemma relay_whites_off_full_paths : off_full_paths x ∧ off_full_paths g ∧ off_full_paths v.
    Proof.
      destruct (not_whites HT) as (_ & Hp & Hq).
      destruct (opt_edges Hpath) as (Hgq & _ & _ & Hvq), (opt_edges Hback) as (_ & _ & _ & Hxp).
      exact (conj (next_to_non_white Hxp Hp)
                  (conj (next_to_non_white Hgq Hq) (next_to_non_white Hvq Hq))).
    Qed.

    (** The partner of g lies on F, and x does not. *)
    Lemma relay_frees_not_source : e ≠ g.
    Proof.
      intros Hsame. destruct (some_release Hsource) as (a & b & c & _ & Hcg & _ & _ & Hc).
      apply (proj1 relay_whites_off_full_paths F (source_full Hsource)).
      rewrite (same_partner (a := g) (b := x) (c := c)); auto. rewrite <- Hsame. auto.
    Qed.

    (** If the relay freed v, then v could join the new 2-path g–q. *)
    Lemma relay_frees_not_neighbour : e ≠ v.
    Proof.
      intros Hsame. assert (Hxv : has Q [x; v]) by congruence.
      destruct relay_whites_off_full_paths as (Hoff_x & _ & Hoff_v).
      destruct (partition_short HO _ Hpath) as [Hgq Hqv], (partition_short HO _ Hback) as [_ Hpx].
      destruct (some_release Hsource) as (a & b & c & Hrelease).
      destruct (run_chain Hsource Hrelease (no_link g)) as (R & Hchain & Hintact & Htwos & _).
      assert (Hkept : has R [x; v]).
      { apply Htwos; [easy| |easy..].
        exact (release_avoids (source_full Hsource) Hrelease Hxv Hoff_x Hoff_v). }
      destruct (do_relay Hchain (Hintact p (@in_nil _ p) _ _ HT) Hkept Hgq Hpx)
        as (R' & Hchain' & Hnew & _).
      apply long_trades_done, (do_join Hchain' (v := q) (w := g)); auto.
    Qed.

    (** If e lay on a full path, then its neighbour w there could release x. Then x could shift in
        at p and free q, which could join the 2-path of g or that of v. *)
    Lemma relay_frees_off_full_paths : off_full_paths e.
    Proof.
      intros F' Hfull' He. destruct (neighbour_on_full_path Hfull' He) as (w & Hw & Hew).
      destruct relay_whites_off_full_paths as (Hx' & Hg' & Hv').
      specialize (Hx' F' Hfull'). specialize (Hg' F' Hfull'). specialize (Hv' F' Hfull').
      destruct (partition_short HO _ Hpath) as [Hgq Hqv], (partition_short HO _ Hback) as [_ Hpx].
      destruct (three_distinct Q_disjoint HT) as (_ & Hpq & _).
      destruct (three_distinct Opt_disjoint Hpath) as (_ & _ & Hgv).
      pose proof (has_turn_3 _ _ _ _ Hback) as Hback'.
      pose proof (has_turn_3 _ _ _ _ Hpath) as Hpath'.
      assert (Hgx : g ≠ x) by (intros <-; now destruct (same_end Opt_disjoint Hpath Hback')).
      assert (Hvx : v ≠ x) by (intros <-; now destruct (same_end Opt_disjoint Hpath' Hback')).
      pose proof (source_white Hsource) as Hwhite_g. pose proof (full_white Hfull' Hw) as Hwhite_w.
      destruct (has_dec Q [w; g]) as [Hpartners|Hnot_partners].
      - destruct (no_join_after_release w e x v) as [_ Hno_join]; [side_condition..|].
        apply (Hno_join q p u); auto.
      - destruct (no_join_after_release w e x g) as [_ Hno_join]; [side_condition..|].
        apply (Hno_join q p u); auto.
    Qed.

    (** So the relay is a link of a chain. *)
    Lemma chain_relays : chain_of F e [Link g q p e].
    Proof.
      exists g. split; [easy|]. split; [|simpl; lia].
      apply (one_more_link g (Link g q p e)); [constructor| |easy|auto].
      exists v, u, q. simpl. do 2 (split; [easy|]). right. split; [easy|].
      split; [exact (source_white Hsource)|]. split; [exact relay_frees_off_full_paths|eauto].
    Qed.

    (** The Opt-neighbours of u, p and q are among g, v, x and the three themselves. So if e passes,
        it passes through another 3-path. *)
    Lemma relay_leads_away {n' v'} : has Opt [e; n'; v'] → ¬ on_path p n'.
    Proof.
      intros Hpath' [->|[->| ->]]%(on_path_cases HT).
      - exact (end_is_no_midpoint Opt_disjoint Hback Hpath').
      - destruct (same_midpoint Opt_disjoint Hback Hpath') as [[Heu _]|[Hex _]].
        + apply (proj1 (not_whites HT)). rewrite <- Heu. apply (whites Hxe).
        + now apply (partners_differ Hxe).
      - destruct (same_midpoint Opt_disjoint Hpath Hpath') as [[Heg _]|[Hev _]].
        + exact (relay_frees_not_source Heg).
        + exact (relay_frees_not_neighbour Hev).
    Qed.

    (** After the relay, e passes on if it is an end of a 3-path of Opt. The second mark is u. *)
    Lemma marks_after_relay : chain_of F u [Link g q p u] → can_mark F.
    Proof.
      intros Hshifted. destruct (end_or_not e) as [(n' & v' & Hpath')|Hnot_end].
      - destruct (loose_can_pass chain_relays Hpath') as (u' & p' & q' & HT' & Hrule').
        apply (marks_after_second_link Hshifted HT Hback chain_relays eq_refl Hpath' HT' Hrule');
          [|now right].
        intros ->. apply (relay_leads_away Hpath').
        destruct Hrule' as [->|[-> _]]; apply (on_own_path HT').
      - destruct (not_whites HT) as [Hu _], (whites Hxe) as [_ He].
        exists e, [Link g q p e], [u]. split; [exact chain_relays|]. split; [easy|].
        right. exists u. split; [easy|]. exists [Link g q p u]. do 2 (split; [easy|]).
        split; [apply incl_refl|]. right. split; [congruence|].
        exists (Link g q p e), p, x. simpl. auto.
    Qed.
  End Relay.

  (** * Every full path has a marking *)

  (** The cases after the source g has passed through u–p–q and freed u. *)
  Lemma marks_after_first_link {F g n v u p q} :
    source F g → has Opt [g; n; v] → has Q [u; p; q] → passing_rule g n v u p q → can_mark F.
  Proof.
    intros Hsource Hpath HT Hrule. destruct (not_whites HT) as [Hu _].
    pose proof (empty_chain Hsource) as Hempty.
    assert (Hchain : chain_of F u [Link g n p u]).
    { apply (chain_passes Hempty Hpath HT Hrule); simpl; auto. }
    destruct (end_or_not u) as [(back & x & Hback)|Hnot_end].
    2: { (* u is no end of a 3-path of Opt, and it is marked twice. *)
      exists u, [Link g n p u], [u]. do 2 (split; [easy|]). right. exists u. split; [easy|].
      exists [Link g n p u]. auto 6 using incl_refl. }
    destruct (loose_can_pass Hchain Hback) as (u' & p' & q' & HT' & Hrule').
    destruct (Nat.eq_dec p' p) as [->|Hother].
    2: { (* u passes through another 3-path. *)
      apply (marks_after_second_link Hchain HT Hback Hchain eq_refl Hback HT' Hrule'); auto. }
    assert (Hreturns : back = p ∨ back = q).
    { pose proof (same_midpoint Q_disjoint HT HT'). pose proof (three_distinct Opt_disjoint Hback).
      lia. }
    assert (Hrelay : decidable (n = q ∧ back = p ∧ white x ∧ white v)).
    { repeat apply dec_and; apply Nat.eq_decidable || apply white_dec. }
    destruct Hrelay as [(-> & -> & [e Hxe] & Hv)|Hno_relay].
    - exact (marks_after_relay Hsource Hpath HT Hback Hxe Hv Hchain).
    - (* The chain stalls. *)
      exists u, [Link g n p u], []. do 2 (split; [easy|]). left. split; [easy|]. right.
      exists g, n, v, p, q, back, x. do 5 (split; [easy|]). split; [|easy].
      destruct Hrule as [Hend|[Hmiddle _]]; auto.
  Qed.

  (** The source is marked, unless it is an end of a 3-path of Opt and so passes on. *)
  Lemma full_path_can_mark F : full F → can_mark F.
  Proof.
    intros [g Hsource]%source_exists. pose proof (empty_chain Hsource) as Hchain.
    destruct (end_or_not g) as [(n & v & Hpath)|Hnot_end].
    - destruct (loose_can_pass Hchain Hpath) as (u & p & q & HT & Hrule).
      exact (marks_after_first_link Hsource Hpath HT Hrule).
    - exists g, [], []. unfold valid_marks. auto 6.
  Qed.

  (** One marking can be chosen for each full path. *)
  Lemma markings_exist : ∃ markings, map owner markings = full_paths ∧ ∀ r, r ∈ markings → valid r.
  Proof.
    destruct (choose_for_each (λ F r, owner r = F ∧ valid r) full_paths) as (pairs & Hall & Hfits).
    - intros F (h & links & second & Hvalid)%full_paths_are_full%full_path_can_mark.
      now exists (Marking F h links second).
    - exists (map snd pairs). split.
      + rewrite <- Hall, map_map. apply map_ext_in. now intros [F r] [Howner _]%Hfits.
      + now intros r ([F r'] & <- & [_ Hvalid]%Hfits)%in_map_iff.
  Qed.
End Marks.
