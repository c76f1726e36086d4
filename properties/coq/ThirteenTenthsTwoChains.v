(** The 13/10 theorem, step 2: the chains of two full paths can be run one after the other. They
    share a 3-path of Q only by crossing, which means that both enter at its midpoint and that they
    free different ends. ThirteenTenthsChains.v defines links and chains.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. During a trade, a
    loose vertex lies on no path. A release, which turns two 2-paths into a 3-path, makes one; a
    shift or a relay places it and leaves another loose. A vertex is white if it lies on a 2-path of
    Q, and a 3-path of Opt is full if all its vertices are white. [has Q p] means that Q has the
    path p in either direction. *)
From Tripath Require Export ThirteenTenthsChains.

Section TwoChains.
  Context {setting : comparison} {Hdone : no_long_trade}.

  (** Two chains in turn make h and h' loose. They change no 3-path of Q but those whose midpoints
      are listed in [used] and [used']. *)
  Definition both_loose h h' used used' := ∃ R R',
    loosens G Q 2 h R ∧ loosens G R 2 h' R' ∧ ∀ p, ¬ p ∈ used → ¬ p ∈ used' → intact R' p.

  (** Both links enter one 3-path at its midpoint, and they free its two ends. *)
  Definition cross l l' :=
    entry l = centre l ∧ entry l' = centre l ∧ has Q [freed l; centre l; freed l'].

  (** Wherever two chains enter the same 3-path, they cross. *)
  Definition only_cross links links' :=
    ∀ l l', l ∈ links → l' ∈ links' → centre l = centre l' → cross l l'.

  (** * What two loose vertices cannot do *)

  Section BothLoose.
    Context {h h' : vertex} {used used' : list vertex} (Hboth : both_loose h h' used used').

    (** No vertex lies on two paths of Q, so none can be made loose twice. *)
    Lemma loose_vertices_differ : h ≠ h'.
    Proof.
      destruct Hboth as (R & R' & Hchain & Hchain' & _). intros <-.
      destruct (loosens_counts Hchain (is h)) as [Hfirst _].
      destruct (loosens_counts Hchain' (is h)) as [Hsecond _].
      pose proof (proj1 (NoDup_iff_once _) Q_disjoint h) as Honce.
      cbn [total] in *. destruct (is_cases h h); lia.
    Qed.

    (** They are not adjacent, or they would meet. *)
    Lemma no_meet : ¬ adjacent G h h'.
    Proof.
      destruct Hboth as (R & R' & Hchain & Hchain' & _). intros Hadjacent. apply long_trades_done.
      eexists. apply (meet G Q h R h' R' Hchain); [|easy]. apply (loosens_longer 3 Hchain'). lia.
    Qed.

    Context {a p b : vertex} (HT : has Q [a; p; b]) (Hnew : ¬ p ∈ used) (Hnew' : ¬ p ∈ used').

    (** They are not both next to one end of a 3-path that neither chain has entered. *)
    Lemma no_meet_at_end : adjacent G h b → ¬ adjacent G h' b.
    Proof.
      destruct Hboth as (R & R' & Hchain & Hchain' & Hintact). intros Hhb Hh'b.
      pose proof (one_path _ _ (Hintact p Hnew Hnew' _ _ HT)) as Hkept.
      destruct (can_replace R' _ [[h; b; h']; [a; p]] Hkept) as (R'' & Hreplace & _).
      apply long_trades_done. exists R''. apply (meet_at_end G Q h R h' R' a p b); auto.
    Qed.

    (** h is not next to a vertex that h' can free from such a 3-path. *)
    Lemma no_meet_after_shift c : can_free G h' a p b c → ¬ adjacent G h c.
    Proof.
      destruct Hboth as (R & R' & Hchain & Hchain' & Hintact). intros Hfree Hhc.
      destruct (do_free Hchain' (Hintact p Hnew Hnew' _ _ HT) Hfree) as (R'' & Hlonger & _).
      apply long_trades_done. eexists. exact (meet G Q h R c R'' Hchain Hlonger Hhc).
    Qed.
  End BothLoose.

  (** * Chains that only cross can be run in turn *)

  (** The link l frees neither vertex of the 2-path that the relay l' uses. *)
  Lemma relays_use_different_paths {F h links l l' x} :
    chain_of F h links → l ∈ links → follows_opt l' → has Q [x; freed l'] →
    (centre l = centre l' → cross l l') → freed l ≠ freed l' ∧ freed l ≠ x.
  Proof.
    intros Hchain Hl Hlink' Hx Hcross. pose proof (chain_link Hchain Hl) as Hlink.
    destruct (link_is_relay Hlink' Hx) as (_ & _ & Hwhite & v' & u' & Hpath' & HT' & Hback').
    destruct (whites Hx) as [Hwhite_x Hwhite_freed].
    assert (Hne : centre l ≠ centre l') by (intros (_ & _ & HT%not_whites)%Hcross; tauto).
    split.
    - (* Then l is a relay too, and the one Opt-neighbour of x is the centre of both. *)
      intros Hsame. rewrite <- Hsame in Hx.
      destruct (link_is_relay Hlink Hx) as (_ & _ & _ & _ & u & _ & _ & Hback).
      now destruct (same_end Opt_disjoint Hback' Hback).
    - (* Then x could shift into the 3-path of l' and free its entry, which is next to the white
         vertex that enters there. That would allow a join. *)
      intros <-.
      destruct (chain_prefix Hchain Hl) as (earlier & _ & Hprefix & _ & _ & [->|]); [|easy].
      destruct (opt_edges Hpath') as (Henters & Henters' & _), (opt_edges Hback') as [Hxp _].
      destruct (no_join_with (w := entering l') Hprefix Hwhite) as [_ Hno_join].
      + apply (next_to_non_white Henters); [now apply not_whites in HT'|exact (chain_full Hchain)].
      + intros Hsame. rewrite Hsame in Hpath'. destruct (same_end Opt_disjoint Hpath' Hback').
        apply (three_distinct Q_disjoint) in HT'. lia.
      + intros Hpassed.
        destruct (next_to_passed Hprefix Hpassed Henters) as (_ & p & [<-|[]] & Hon).
        apply Hne, (on_one_path Hon), (on_own_path HT').
      + apply (Hno_join _ _ _ (entry l') HT'); [simpl; tauto| |now apply opt_edge_adjacent].
        apply (can_free_last (partition_short HQ _ HT')). auto using opt_edge_adjacent.
  Qed.

  (** The relays of a chain touch no full path. *)
  Lemma chain_avoids_full_paths {F h links F' s t} : chain_of F h links → full F' →
    has Q [s; t] → s ∈ F' → ¬ s ∈ all_freed links ∧ ¬ t ∈ all_freed links.
  Proof.
    intros Hchain Hfull' Hst Hs. split; intros (l & <- & Hlink%(chain_link Hchain))%in_map_iff.
    - destruct (link_is_relay Hlink (has_turn_2 _ _ _ Hst)) as [Hoff _]. exact (Hoff F' Hfull' Hs).
    - destruct (link_is_relay Hlink Hst) as (_ & Hoff & _). exact (Hoff F' Hfull' Hs).
  Qed.

  (** The first chain leaves in place all that the second needs. *)
  Lemma run_in_turn {F F' h h' links links'} : chain_of F h links → chain_of F' h' links' →
    F ≠ F' → only_cross links links' → both_loose h h' (centres links) (centres links').
  Proof.
    intros Hchain (g' & Hsource' & Hleads' & Hlength') Hne Hcross.
    pose proof Hchain as (g & Hsource & Hleads & Hlength).
    destruct (some_release Hsource) as (a & b & c & Hrelease).
    destruct (some_release Hsource') as (a' & b' & c' & Hrelease').
    pose proof Hsource' as (Hfull' & Hout' & _).
    (* Run the first chain. It keeps every 2-path that touches F'. *)
    destruct (run_chain Hsource Hrelease Hleads) as (R & Hfirst & Hintact & Htwos & Hexchanged).
    assert (Hkept : ∀ s t, has Q [s; t] → s ∈ F' → has R [s; t]).
    { intros s t Hst Hs. destruct (chain_avoids_full_paths Hchain Hfull' Hst Hs).
      now apply Htwos; [|apply (release_avoids_other_path Hsource Hrelease Hfull')|..]. }
    (* So the release of F' can still be made. *)
    pose proof Hrelease' as (Hab' & Hcg' & Hbc' & Hb' & Hc').
    destruct (do_release R a' b' c' g' Hbc') as (R1 & Hreleased & _ & Hthrees1 & Htwos1);
      [congruence|apply has_turn_2; auto|auto|].
    (* Each link of the second chain then finds the paths that it needs. *)
    assert (Hready : ∀ l', l' ∈ links' → ready R1 l').
    { intros l' Hl'. pose proof (link_follows Hleads' Hl') as Hlink'. split.
      - destruct (in_dec Nat.eq_dec (centre l') (centres links))
          as [(l & Hshared & Hl)%in_map_iff|Hnew].
        + right. destruct (Hcross l l' Hl Hl' Hshared) as (Hentry & Hentry' & HT).
          rewrite <- Hshared. split; [easy|]. exists (entering l).
          split; [now apply Hthrees1, Hexchanged|].
          destruct (chain_link Hchain Hl) as (v & _ & _ & [Henters _]%(partition_short HO) & _).
          rewrite <- Hentry. auto.
        + left. intros u q HT. now apply Hthrees1, Hintact.
      - intros x Hx. destruct (link_is_relay Hlink' Hx) as (Hoff_freed & Hoff_x & _).
        apply Htwos1; [|now apply outside_release, (release_avoids Hfull' Hrelease' Hx)].
        apply Htwos; [easy|now apply (release_avoids (source_full Hsource) Hrelease Hx)|..].
        all: intros (l & Hfreed & Hl)%in_map_iff.
        all: now destruct (relays_use_different_paths Hchain Hl Hlink' Hx (Hcross l l' Hl Hl')). }
    destruct (run_links Hleads' Hreleased Hready) as (R2 & Hsecond & Hthrees2 & _).
    exists R, R2. do 2 (split; [eauto using loosens_longer|]).
    intros p Hnew Hnew' u q HT. apply Hthrees2; [|easy]. now apply Hthrees1, Hintact.
  Qed.

  (** * Chains only cross *)

  (** If two loose vertices are about to enter one 3-path, then they cross. *)
  Lemma links_cross {l l' used used'} : follows_opt l → follows_opt l' → centre l = centre l' →
    ¬ centre l ∈ used → ¬ centre l ∈ used' →
    both_loose (entering l) (entering l') used used' →
    both_loose (entering l') (entering l) used' used → cross l l'.
  Proof.
    destruct l as [h n p e], l' as [h' n' p' e'].
    unfold follows_opt, cross. cbn [entering entry centre freed].
    intros (v & u & q & Hpath & HT & Hkind) (v' & u' & q' & Hpath' & HT' & Hkind') <-
      Hnew Hnew' Hboth Hboth'.
    destruct (partition_short HO _ Hpath) as [Hhn _], (partition_short HO _ Hpath') as [Hhn' _].
    assert (Hentry : n = q ∨ n = p ∧ e = u ∧ (h < v ↔ u < q)) by (clear - Hkind; tauto).
    assert (Hentry' : n' = q' ∨ n' = p ∧ e' = u' ∧ (h' < v' ↔ u' < q')) by (clear - Hkind'; tauto).
    clear Hkind Hkind'.
    destruct Hentry as [->|(-> & -> & Horder)].
    - (* h is next to the end q. Either h' is too, or h' can free q. *)
      exfalso. assert (Hh' : adjacent G h' q ∨ adjacent G h' p ∨ adjacent G h' u).
      { destruct Hentry' as [->|[-> _]],
          (same_midpoint Q_disjoint HT HT') as [[_ <-]|[_ <-]]; auto. }
      destruct Hh' as [Hend|Hfrees%(can_free_last (partition_short HQ _ HT))].
      + exact (no_meet_at_end Hboth HT Hnew Hnew' Hhn Hend).
      + exact (no_meet_after_shift Hboth HT Hnew Hnew' q Hfrees Hhn).
    - destruct Hentry' as [->|(-> & -> & Horder')].
      + (* h' is next to the end q', which h can free. *)
        destruct (no_meet_after_shift Hboth' HT' Hnew' Hnew q'); [|easy].
        apply (can_free_last (partition_short HQ _ HT')). auto.
      + (* Both enter at the midpoint, along one path of Opt, and so they free different ends. *)
        pose proof (loose_vertices_differ Hboth) as Hne.
        destruct (three_distinct Q_disjoint HT) as (_ & _ & Hends).
        destruct (same_midpoint Opt_disjoint Hpath Hpath') as [[-> ->]|[-> ->]]; [easy|].
        destruct (same_midpoint Q_disjoint HT HT') as [[-> ->]|[-> ->]]; [lia|easy].
  Qed.

  (** By induction on the total length. The parts before two links are shorter chains, so they only
      cross, and they can be run in turn in either order. *)
  Lemma chains_only_cross {F F' h h' links links'} :
    chain_of F h links → chain_of F' h' links' → F ≠ F' → only_cross links links'.
  Proof.
    remember (length links + length links') as k eqn:Hk. revert F F' h h' links links' Hk.
    induction k as [k IH] using lt_wf_ind.
    intros F F' h h' links links' -> Hchain Hchain' Hne l l' Hl Hl' Hshared.
    destruct (chain_prefix Hchain Hl) as (earlier & Hprefix & _ & Hnew & Hshorter & _).
    destruct (chain_prefix Hchain' Hl') as (earlier' & Hprefix' & _ & Hnew' & Hshorter' & _).
    rewrite <- Hshared in Hnew'.
    apply (links_cross (chain_link Hchain Hl) (chain_link Hchain' Hl') Hshared Hnew Hnew').
    - apply (run_in_turn Hprefix Hprefix' Hne). eapply IH; [|reflexivity|eassumption..]. lia.
    - apply not_eq_sym in Hne.
      apply (run_in_turn Hprefix' Hprefix Hne). eapply IH; [|reflexivity|eassumption..]. lia.
  Qed.

  (** So the chains of any two full paths can be run in turn. *)
  Lemma two_chains {F F' h h' links links'} : chain_of F h links → chain_of F' h' links' →
    F ≠ F' → both_loose h h' (centres links) (centres links').
  Proof. intros H H' Hne. exact (run_in_turn H H' Hne (chains_only_cross H H' Hne)). Qed.
End TwoChains.
