(** The 13/10 theorem, step 4: a singleton of Q is slack, and a 3-path of Q that is not paid for has
    a slack vertex. Such a 3-path is one in which a chain stalls, or one that no chain enters.
    ThirteenTenthsRoom.v defines load and slack, and ThirteenTenthsMarks.v defines stalling.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. During a trade, a
    loose vertex lies on no path. A release, which turns two 2-paths into a 3-path, makes one; a
    shift or a relay places it and leaves another loose. A vertex is white if it lies on a 2-path of
    Q, and a 3-path of Opt is full if all its vertices are white. [has Q p] means that Q has the
    path p in either direction. [total f l] is the sum of f over the list l. [among C] is 1 on C and
    0 elsewhere. *)
From Tripath Require Export ThirteenTenthsRoom ThirteenTenthsShareOut.

Section Slack.
  Context {setting : comparison} {Hdone : no_long_trade} {chosen : chosen_markings}.

  (** * Vertices that are not slack *)

  (** e lies on a 3-path of Opt whose other two vertices have a load of 2 or more. *)
  Definition crowded e := ∃ x y, opt_path_is e y x ∧ 2 ≤ load x + load y.

  (** The 3-path of Q with the midpoint p has no slack vertex. *)
  Definition no_slack_on p := ∀ e, on_path p e → 0 < load e ∨ crowded e.

  (** A vertex that is not slack has a load, or lies on a tight path and so is crowded. *)
  Lemma slack_cases v : slack v = 1 ∨ 0 < load v ∨ crowded v.
  Proof.
    unfold slack. destruct (load v) eqn:Hload; [|right; left; lia].
    destruct (among_cases (concat (filter tight Opt)) v) as [[Hin ->]|[_ ->]]; [|now left].
    right. right. apply in_concat in Hin as (P & [HP%has_in Htight]%filter_In & Hv).
    apply andb_prop in Htight as [Hlength%Nat.eqb_eq Htwo%Nat.leb_le].
    shapes P as x y z. cbn [total] in Htwo. unfold crowded, opt_path_is.
    destruct Hv as [->|[->|[->|[]]]]; [exists z, y|exists x, z|exists x, y]; (split; [auto|lia]).
  Qed.

  (** Both Opt-neighbours of a crowded midpoint have a load. *)
  Lemma crowded_midpoint {a e b} : has Opt [a; e; b] → crowded e → 0 < load b.
  Proof.
    intros Hpath (x & y & [Hpath'|Hpath'] & Htwo).
    - destruct (end_is_no_midpoint Opt_disjoint Hpath' Hpath).
    - destruct (load_of_ends Hpath), (same_midpoint Opt_disjoint Hpath Hpath') as [[-> ->]|[-> ->]].
      all: lia.
  Qed.

  (** A crowded vertex has an Opt-neighbour with a load, since an end has at most 1. *)
  Lemma crowded_next_to_load {e} : crowded e → ∃ m, opt_edge e m ∧ 0 < load m.
  Proof.
    intros (x & y & [Hpath|Hpath] & Htwo); exists y; destruct (load_of_ends Hpath).
    all: split; [apply (opt_edges Hpath)|lia].
  Qed.

  (** If neither Opt-neighbour is marked, then the load comes from two white vertices. *)
  Lemma crowded_cases {e} : crowded e → (∃ m, m ∈ all_marks ∧ opt_edge e m) ∨ with_two_whites e.
  Proof.
    intros (x & y & Hpath & Htwo).
    assert (Hey : opt_edge e y) by (destruct Hpath as [H|H]; apply (opt_edges H)).
    assert (Hone : load x ≤ 1) by (destruct Hpath as [H|H]; apply (load_of_ends H)).
    destruct (marked_or_plain y) as [Hmarked|Hy]; [eauto|].
    destruct (marked_or_plain x) as [Hmarked|Hx].
    - destruct Hpath as [H|H].
      + assert (load y = 0) by apply (next_to_mark Hmarked), (opt_edges H). lia.
      + left. exists x. split; [easy|apply (opt_edges H)].
    - right. exists x, y.
      destruct (whiteness_cases x) as [[]|[]], (whiteness_cases y) as [[]|[]]; auto; lia.
  Qed.

  (** A vertex of a 3-path has a load only if a chain that enters the 3-path marks it. *)
  Lemma load_on_three_path {p m} : on_path p m → 0 < load m →
    ∃ r, r ∈ markings ∧ m ∈ marks r ∧ p ∈ centres (links_of r).
  Proof.
    intros Hon. pose proof (on_path_not_white Hon) as Hnot_white.
    intros [Hwhite|(r & Hr & Hm)]%loaded_cases; [easy|]. exists r. do 2 (split; [easy|]).
    destruct (mark_place Hr Hm) as [Hwhite|(p' & Hp' & Hon')]; [easy|].
    now rewrite (on_one_path Hon Hon').
  Qed.

  (** No chain of a full path other than F enters the 3-path with the midpoint p. *)
  Definition entered_only_by F p := ∀ r, r ∈ markings → owner r ≠ F → ¬ p ∈ centres (links_of r).

  (** Let a chain of r make h loose, and let h free c from a 3-path that no other chain enters. Then
      an Opt-neighbour m of c that has a load is h or a mark of r. Any other would allow a join or
      a meet. *)
  Lemma load_next_to_freed {r h links a p b} c m :
    r ∈ markings → chain_of (owner r) h links → has Q [a; p; b] → ¬ p ∈ centres links →
    entered_only_by (owner r) p → can_free G h a p b c → opt_edge c m → 0 < load m →
    m = h ∨ m ∈ marks r.
  Proof.
    intros Hr Hchain HT Hnew Honly Hfree Hcm. pose proof (opt_edge_sym Hcm) as Hmc.
    assert (Hon : on_path p c) by (destruct Hfree as (x & y & z & _ & _ & _ & Hc); now exists a, b).
    intros [Hwhite|(r' & Hr' & Hm)]%loaded_cases.
    - destruct (Nat.eq_dec m h) as [|Hne]; [now left|exfalso].
      destruct (no_join_with Hchain Hwhite) as [_ Hno_join]; [|easy| |].
      + exact (next_to_non_white Hmc (on_path_not_white Hon) _ (chain_full Hchain)).
      + intros Hpassed. destruct (next_to_passed Hchain Hpassed Hmc) as (_ & p' & Hp' & Hon').
        now rewrite (on_one_path Hon Hon') in Hnew.
      + exact (Hno_join a p b c HT Hnew Hfree (opt_edge_adjacent Hcm)).
    - destruct (same_or_other_owner Hr' Hr) as [->|Hne]; [now right|exfalso].
      destruct (mark_has_chain Hr' Hm) as (links' & Hchain' & Hwithin).
      assert (Hnew' : ¬ p ∈ centres links') by (intros Hp%Hwithin; exact (Honly r' Hr' Hne Hp)).
      exact (no_meet_after_shift (two_chains Hchain' Hchain Hne) HT Hnew' Hnew c Hfree
               (opt_edge_adjacent Hmc)).
  Qed.

  (** * A 3-path in which a chain stalls *)

  (** The source g enters f–p–q at n and frees f, which is the only mark of r. The Opt-neighbour
      [back] of f is on the same 3-path. *)
  Section Stalled.
    Context {r : marking} {g n v f p q back x : vertex}.
    Hypotheses (Hr : r ∈ markings) (Hmarks : marks r = [f]).
    Hypotheses (Hbefore : chain_of (owner r) g []) (Hafter : chain_of (owner r) f [Link g n p f]).
    Hypotheses (Hpath : has Opt [g; n; v]) (HT : has Q [f; p; q]) (Hback : has Opt [f; back; x]).
    Hypothesis Hreturns : back = p ∨ back = q.

    (** Any mark of r is f. *)
    Lemma only_mark {m} : m ∈ marks r → m = f.
    Proof. rewrite Hmarks. now intros [<-|[]]. Qed.

    (** Another chain would cross this one, and so free q from the midpoint. If f is next to q, the
        two would meet. If f is next to p along Opt, then p would have three Opt-neighbours. *)
    Lemma stalled_path_is_private : entered_only_by (owner r) p.
    Proof.
      intros r' Hchain'%marking_chain Hne%not_eq_sym (l & Hcentre & Hl)%in_map_iff.
      destruct (chains_only_cross Hafter Hchain' Hne _ l (in_eq _ _) Hl (eq_sym Hcentre))
        as (Hn & Hentry & HT'). simpl in Hn, Hentry, HT'.
      destruct (chain_prefix Hchain' Hl) as (earlier & Hbefore' & Hafter' & _).
      destruct (same_end Q_disjoint HT HT') as [_ Hfreed]. rewrite Hfreed in Hafter'.
      destruct (opt_edges Hback) as (Hf_back & Hback_f & _).
      destruct Hreturns as [Hto_p|Hto_q].
      - destruct (chain_link Hchain' Hl) as (v' & _ & _ & (_ & Hp_l & _)%opt_edges & _).
        destruct (opt_edges Hpath) as (_ & Hp_g & _).
        rewrite Hentry in Hp_l. rewrite Hn in Hp_g. rewrite Hto_p in Hback_f.
        destruct (at_most_two_opt_edges Hp_g Hback_f Hp_l) as [Hsame|[Hsame|Hsame]].
        + destruct (loose_vertex_place Hbefore) as [_ [Hwhite|(? & [] & _)]].
          apply (proj1 (not_whites HT)). now rewrite <- Hsame.
        + exact (loose_vertices_differ (two_chains Hbefore Hbefore' Hne) Hsame).
        + exact (loose_vertices_differ (two_chains Hafter Hbefore' Hne) Hsame).
      - rewrite Hto_q in Hf_back.
        exact (no_meet (two_chains Hafter Hafter' Hne) (opt_edge_adjacent Hf_back)).
    Qed.

    (** g cannot free a vertex c, other than n, that has a loaded Opt-neighbour other than f. *)
    Lemma stalled_frees c m : can_free G g f p q c → opt_edge c m → 0 < load m → c = n ∨ m = f.
    Proof.
      intros Hfree Hedge Hload.
      destruct (load_next_to_freed c m Hr Hbefore HT (@in_nil _ p) stalled_path_is_private)
        as [Hsame|Hm]; [easy..| |].
      - left. rewrite Hsame in Hedge. exact (opt_edge_of_end Hpath (opt_edge_sym Hedge)).
      - right. exact (only_mark Hm).
    Qed.

    (** If g enters at q, then no mark but f is next to p or q. It would allow a meet. *)
    Lemma stalled_neighbour_is_white m :
      n = q → 0 < load m → m ≠ f → adjacent G m p ∨ adjacent G m q → white m.
    Proof.
      intros Hn [Hwhite|(r' & Hr' & Hm)]%loaded_cases Hnot_f Hnext; [easy|exfalso].
      destruct (same_or_other_owner Hr Hr') as [<-|Hne]; [exact (Hnot_f (only_mark Hm))|].
      destruct (mark_has_chain Hr' Hm) as (links' & Hchain' & Hwithin).
      assert (Hnew' : ¬ p ∈ centres links').
      { intros Hp%Hwithin. exact (stalled_path_is_private r' Hr' (not_eq_sym Hne) Hp). }
      pose proof (two_chains Hbefore Hchain' Hne) as Hboth.
      destruct (partition_short HO _ Hpath) as [Hgq _]. rewrite Hn in Hgq.
      destruct Hnext as [Hmp|Hmq].
      - apply (no_meet_after_shift Hboth HT (@in_nil _ p) Hnew' q); [|easy].
        apply (can_free_last (partition_short HQ _ HT)). auto.
      - exact (no_meet_at_end Hboth HT (@in_nil _ p) Hnew' Hgq Hmq).
    Qed.

    (** p and q have no load, so they are crowded if they are not slack. *)
    Lemma stalled_others_crowded e : no_slack_on p → on_path p e → e ≠ f → crowded e.
    Proof.
      intros Hno_slack Hon Hnot_f.
      destruct (Hno_slack e Hon) as [(r' & Hr' & Hm & Hp)%(load_on_three_path Hon)|];
        [exfalso|easy].
      destruct (same_or_other_owner Hr' Hr) as [->|Hne].
      - exact (Hnot_f (only_mark Hm)).
      - exact (stalled_path_is_private r' Hr' Hne Hp).
    Qed.

    (** There are four cases, by where g enters and where f would go back in. *)
    Lemma stalled_has_slack :
      n = q ∨ n = p → ¬ (n = q ∧ back = p ∧ white x ∧ white v) → ¬ no_slack_on p.
    Proof.
      intros Hentry Hno_relay Hno_slack.
      destruct (three_distinct Q_disjoint HT) as (Hfp & Hpq & Hfq), (on_own_path HT)
        as (_ & Hp & Hq).
      apply (stalled_others_crowded _ Hno_slack) in Hp, Hq; [|auto..].
      destruct (three_distinct Opt_disjoint Hback) as (_ & _ & Hfx).
      destruct (partition_short HO _ Hpath) as [Hgn Hnv].
      destruct (partition_short HO _ Hback) as [Hf_back Hback_x].
      pose proof (partition_short HQ _ HT) as Hshort.
      pose proof stalled_frees as Hfrees. pose proof stalled_neighbour_is_white as Hwhite.
      destruct Hentry as [->| ->], Hreturns as [->| ->].
      - (* Opt has g–q–v and f–p–x. Then x and v are white, and the chain would have relayed. *)
        apply Hno_relay. do 2 (split; [easy|]). split; apply Hwhite; auto.
        + exact (crowded_midpoint Hback Hp).
        + exact (crowded_midpoint Hpath Hq).
        + intros ->. destruct (same_end Opt_disjoint Hback (has_turn_3 _ _ _ _ Hpath)). auto.
      - (* Opt has g–q–f, so g can free p. *)
        destruct (crowded_next_to_load Hp) as (m & Hedge & Hload).
        destruct (Hfrees p m) as [| ->]; [|easy..|].
        + exists g, q, f. split; [same_vertices|listed].
        + exact (Hpq (opt_edge_of_end Hback (opt_edge_sym Hedge))).
      - (* Opt has g–p–f, so g can free q. *)
        destruct (crowded_next_to_load Hq) as (m & Hedge & Hload).
        destruct (Hfrees q m) as [| ->]; auto using can_free_last.
        exact (Hpq (eq_sym (opt_edge_of_end Hback (opt_edge_sym Hedge)))).
      - (* Opt has g–p–v and f–q–x, so g can free q, and x has a load. *)
        destruct (Hfrees q x); auto using can_free_last.
        + apply (opt_edges Hback).
        + exact (crowded_midpoint Hback Hq).
    Qed.
  End Stalled.

  (** * A 3-path that no chain enters *)

  Section NotEntered.
    Context {a p b : vertex} (HT : has Q [a; p; b]).
    Hypothesis Hnot_entered : ∀ r, r ∈ markings → ¬ p ∈ centres (links_of r).
    Hypothesis Hno_slack : no_slack_on p.

    (** No vertex of the 3-path has a load, so each is crowded. *)
    Lemma all_crowded {e} : on_path p e → crowded e.
    Proof.
      intros Hon.
      destruct (Hno_slack e Hon) as [(r & Hr & _ & Hp)%(load_on_three_path Hon)|]; [|easy].
      destruct (Hnot_entered r Hr Hp).
    Qed.

    (** A mark next to the 3-path has not been passed, so it is the last of its chain. *)
    Lemma neighbouring_mark_is_last {r c m} :
      r ∈ markings → m ∈ marks r → on_path p c → opt_edge c m → m = last_mark r.
    Proof.
      intros Hr [|Hpassed]%(mark_last_or_passed Hr) Hon Hedge%opt_edge_sym; [easy|].
      destruct (next_to_passed (marking_chain Hr) Hpassed Hedge) as (_ & p' & Hp' & Hon').
      destruct (Hnot_entered r Hr). now rewrite (on_one_path Hon Hon').
    Qed.

    (** Whatever the last mark of a chain can free from the 3-path is its Opt-neighbour. *)
    Lemma freed_is_opt_neighbour {r c} : r ∈ markings → on_path p c →
      can_free G (last_mark r) a p b c → opt_edge (last_mark r) c.
    Proof.
      intros Hr Hon Hfree. destruct (crowded_next_to_load (all_crowded Hon)) as (m & Hedge & Hload).
      enough (Hlast : m = last_mark r) by (rewrite <- Hlast; now apply opt_edge_sym).
      destruct (load_next_to_freed c m Hr (marking_chain Hr) HT (Hnot_entered r Hr)) as [|Hm];
        [red; auto|easy..|].
      exact (neighbouring_mark_is_last Hr Hm Hon Hedge).
    Qed.

    (** A mark next to the 3-path would be next to both ends. It could then free the midpoint too,
        and so it would have three Opt-neighbours. *)
    Lemma no_neighbouring_mark {e m} : on_path p e → m ∈ all_marks → ¬ opt_edge e m.
    Proof.
      intros Hon (r & Hr & Hm)%in_flat_map Hedge.
      rewrite (neighbouring_mark_is_last Hr Hm Hon Hedge) in Hedge. apply opt_edge_sym in Hedge.
      destruct (on_own_path HT) as (Ha & Hp & Hb). pose proof (partition_short HQ _ HT) as Hshort.
      assert (Hto_a : opt_edge (last_mark r) a).
      { destruct (on_path_cases HT Hon) as [->|Hother]; [easy|].
        apply (freed_is_opt_neighbour Hr Ha), (can_free_first Hshort).
        destruct Hother as [<-| <-]; auto using opt_edge_adjacent. }
      assert (Hto_b : opt_edge (last_mark r) b).
      { apply (freed_is_opt_neighbour Hr Hb), (can_free_last Hshort).
        auto using opt_edge_adjacent. }
      assert (Hto_p : opt_edge (last_mark r) p).
      { apply (freed_is_opt_neighbour Hr Hp). exists a, (last_mark r), b.
        apply opt_edge_adjacent in Hto_a, Hto_b. split; [same_vertices|listed]. }
      pose proof (at_most_two_opt_edges Hto_a Hto_p Hto_b).
      pose proof (three_distinct Q_disjoint HT). lia.
    Qed.

    (** So each vertex is crowded by two white vertices, which ThirteenTenthsShareOut.v refutes. *)
    Lemma not_entered_has_slack : False.
    Proof.
      assert (Hwhites : ∀ e, on_path p e → with_two_whites e).
      { intros e Hon. destruct (crowded_cases (all_crowded Hon)) as [(m & Hm & Hedge)|]; [|easy].
        destruct (no_neighbouring_mark Hon Hm Hedge). }
      apply (not_all_with_two_whites HT); apply Hwhites, (on_own_path HT).
    Qed.
  End NotEntered.

  (** * Singletons and 3-paths *)

  (** A chain with a second mark pays for the 3-paths that it enters. They are named by their
      midpoints. *)
  Definition paid_by r := match second_mark r with [] => [] | _ => centres (links_of r) end.
  Definition paid := flat_map paid_by markings.

  (** A chain that enters a 3-path without paying for it has stalled there. *)
  Lemma unpaid_has_slack {a p b} : has Q [a; p; b] → ¬ p ∈ paid → ¬ no_slack_on p.
  Proof.
    intros HT Hunpaid Hno_slack. apply (not_entered_has_slack HT); [|easy]. intros r Hr Hp.
    destruct (markings_valid r Hr) as (Hchain & _ & [[Hsecond [Hnone|Hstalls]]|(u & Hsecond & _)]).
    - now rewrite Hnone in Hp.
    - destruct Hstalls as (g & n & v & p' & q & back & x & Hbefore & Hlinks & Hpath & HT' & Hback &
                           Hentry & Hreturns & Hno_relay).
      rewrite Hlinks in Hp, Hchain. destruct Hp as [<-|[]].
      assert (Hmarks : marks r = [last_mark r]) by (unfold marks; now rewrite Hsecond).
      now apply (stalled_has_slack Hr Hmarks Hbefore Hchain Hpath HT' Hback).
    - apply Hunpaid, in_flat_map. exists r. unfold paid_by. now rewrite Hsecond.
  Qed.

  (** A singleton has no load, and neither has any neighbour, since it could not be saved. *)
  Lemma singleton_is_slack {s} : has Q [s] → slack s = 1.
  Proof.
    intros Hs. destruct (slack_cases s) as [|[Hload|Hcrowded]]; [easy|exfalso..].
    - assert (Hnot_white : ¬ white s) by (intros Hwhite; two_places HQ s).
      destruct (loaded_cases Hload) as [|(r & Hr & Hm)]; [easy|].
      destruct (mark_place Hr Hm) as [|(p & _ & x & y & HT & Hon)]; [easy|].
      now destruct (own_path_turned Q _ _ s Q_disjoint Hs HT (in_eq _ _) Hon).
    - destruct (crowded_next_to_load Hcrowded) as (m & Hsm%opt_edge_adjacent & Hload).
      destruct (loaded_cases Hload) as [Hwhite|(r & Hr & Hm)].
      + exact (singleton_not_next_to_white Hs Hsm Hwhite).
      + destruct (mark_has_chain Hr Hm) as (links & Hchain & _).
        apply (loose_not_next_to_singleton Hchain Hs). auto.
  Qed.

  (** Each singleton and each 3-path of Q has a place for its one unit. *)
  Lemma unit_has_place P : P ∈ Q →
    Nat.b2n (length P =? 1) + Nat.b2n (length P =? 3) ≤ total slack P + total (among paid) P.
  Proof.
    intros HP%has_in. pose proof (partition_short HQ _ HP) as Hshort.
    shapes P as a p b; cbn [length Nat.eqb Nat.b2n total].
    - rewrite (singleton_is_slack HP). lia.
    - lia.
    - destruct (among_cases paid p) as [[_ Hpaid]|[Hunpaid _]]; [lia|].
      destruct (slack_cases a) as [|Ha]; [lia|].
      destruct (slack_cases p) as [|Hp]; [lia|].
      destruct (slack_cases b) as [|Hb]; [lia|].
      destruct (unpaid_has_slack HP Hunpaid). now intros e [->|[->| ->]]%(on_path_cases HP).
  Qed.
End Slack.
