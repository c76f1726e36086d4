(** The 13/10 theorem: the chains that the proof follows. The chain of a full path releases its
    source, and then makes up to two moves, each along an edge of Opt. This file shows that these
    moves can be made, and what the loose vertex then cannot be next to if no trade is left.
    TradeSetting.v defines white and full, and FourThirdsSources.v defines source.

    Q is a partition of a graph G into k-paths, which have k = 1, 2 or 3 vertices; a singleton is a
    1-path. Opt is the partition with which Q is compared, usually an optimum. A trade replaces a
    few paths by one path fewer; [step_5] is a short trade and [improves] a long one. During a
    trade, a loose vertex lies on no path. A release, which turns two 2-paths into a 3-path, makes
    one; a shift or a relay places it and leaves another loose. A vertex is white if it lies on a
    2-path of Q, and a 3-path of Opt is full if all its vertices are white. [has Q p] means that Q
    has the path p in either direction. *)
From Tripath Require Export FourThirdsSources ThirteenTenthsMoves.

(** The assumption of the 13/10 theorem. As a class, it is found without being named. *)
Class no_long_trade {setting : comparison} : Prop := long_trades_done : ¬ ∃ R, improves G Q R.

(** Then no short trade is left, so the lemmas about sources apply. *)
#[export] Instance no_short_trade_either {setting : comparison} {Hdone : no_long_trade} :
  no_short_trade.
Proof. intros [R Htrade]. exact (Hdone (short_trade_is_long Q R (proj1 HQ) Htrade)). Qed.

(** One move of a chain. The loose vertex [entering] enters a 3-path of Q at its vertex [entry],
    and [freed] is loose afterwards. The 3-path is named by its midpoint, [centre]. *)
Record link := Link { entering : vertex; entry : vertex; centre : vertex; freed : vertex }.
Notation centres := (map centre).
Notation all_freed := (map freed).

Section Chains.
  Context {setting : comparison}.

  (** * The vertices of a 3-path *)

  (** n lies on the 3-path of Q whose midpoint is p. *)
  Definition on_path p n := ∃ a b, has Q [a; p; b] ∧ n ∈ [a; p; b].

  (** The three vertices of a 3-path lie on it. *)
  Lemma on_own_path {a p b} : has Q [a; p; b] → on_path p a ∧ on_path p p ∧ on_path p b.
  Proof. repeat split; exists a, b; simpl; auto. Qed.

  (** No other vertex does. *)
  Lemma on_path_cases {a p b n} : has Q [a; p; b] → on_path p n → n = a ∨ n = p ∨ n = b.
  Proof.
    intros HT (a' & b' & HT' & Hn). pose proof (same_midpoint Q_disjoint HT HT'). simpl in Hn. lia.
  Qed.

  (** A vertex lies on at most one 3-path. *)
  Lemma on_one_path {p p' n} : on_path p n → on_path p' n → p = p'.
  Proof.
    intros (a & b & HT & Hn) (a' & b' & HT' & Hn').
    destruct (own_path_turned Q _ _ n Q_disjoint HT HT' Hn Hn') as [E|E]; now injection E.
  Qed.

  (** A vertex of a 3-path is not white. *)
  Lemma on_path_not_white {p n} : on_path p n → ¬ white n.
  Proof. intros (a & b & HT%not_whites & [<-|[<-|[<-|[]]]]); easy. Qed.

  (** * Links and chains *)

  (** The white vertex h can make a relay at the 3-path u–p–q, which frees e: Opt has x–p–u, and
      Q has x–e. *)
  Definition relays h u p e :=
    white h ∧ off_full_paths e ∧ ∃ x, has Opt [x; p; u] ∧ has Q [x; e].

  (** The entering vertex is an end of a 3-path of Opt, and enters at its Opt-neighbour. It either
      shifts by the passing rule, or makes a relay. *)
  Definition follows_opt l := ∃ v u q, has Opt [entering l; entry l; v] ∧ has Q [u; centre l; q] ∧
    ((freed l = u ∧ passing_rule (entering l) (entry l) v u (centre l) q) ∨
     (entry l = q ∧ relays (entering l) u (centre l) (freed l))).

  (** [leads_to g h links]: the links, listed from the last to the first, lead from the loose vertex
      g to h. They enter different 3-paths, and only the first may be a relay. *)
  Inductive leads_to (g : vertex) : vertex → list link → Prop :=
    | no_link : leads_to g g []
    | one_more_link l links : leads_to g (entering l) links → follows_opt l →
        ¬ centre l ∈ centres links → links = [] ∨ ¬ white (freed l) →
        leads_to g (freed l) (l :: links).

  (** A chain of the full path F, at the end of which h is loose. *)
  Definition chain_of F h links := ∃ g, source F g ∧ leads_to g h links ∧ length links ≤ 2.

  (** w is an end of a 3-path of Opt whose midpoint is the entry or the centre of a link. This holds
      of every vertex that the chain has made loose and then put on a path again. *)
  Definition passed links w :=
    ∃ l n z, l ∈ links ∧ has Opt [w; n; z] ∧ (n = entry l ∨ n = centre l).

  (** Only a full path has a chain. *)
  Lemma chain_full {F h links} : chain_of F h links → full F.
  Proof. intros (g & Hsource & _). exact (source_full Hsource). Qed.

  (** The release alone is a chain. *)
  Lemma empty_chain {F g} : source F g → chain_of F g [].
  Proof. exists g. simpl. auto using no_link. Qed.

  (** The part of a chain before a link, and the part up to that link, are chains. *)
  Lemma chain_prefix {F h links l} : chain_of F h links → l ∈ links → ∃ earlier,
    chain_of F (entering l) earlier ∧ chain_of F (freed l) (l :: earlier) ∧
    ¬ centre l ∈ centres earlier ∧ length earlier < length links ∧
    (earlier = [] ∨ ¬ white (freed l)).
  Proof.
    intros (g & Hsource & Hleads & Hlength).
    induction Hleads as [|last links Hleads IH Hlink Hnew Hfirst]; [easy|].
    simpl in Hlength. intros [->|Hl].
    - exists links. split; [|split; [|simpl; auto]].
      + exists g. do 2 (split; [easy|]). lia.
      + exists g. split; [easy|]. split; [now apply one_more_link|easy].
    - destruct IH as (earlier & ? & ? & ? & ? & ?); [lia|easy|]. exists earlier. simpl. auto 8.
  Qed.

  (** Every link that leads from g to h follows Opt. *)
  Lemma link_follows {g h links l} : leads_to g h links → l ∈ links → follows_opt l.
  Proof. induction 1; [easy|]. intros [<-|Hl]; auto. Qed.

  (** So does every link of a chain. *)
  Lemma chain_link {F h links l} : chain_of F h links → l ∈ links → follows_opt l.
  Proof. intros (g & _ & Hleads & _). exact (link_follows Hleads). Qed.

  (** The entry and the centre of a link lie on its 3-path. *)
  Lemma link_on_path {l} :
    follows_opt l → on_path (centre l) (entry l) ∧ on_path (centre l) (centre l).
  Proof. intros (v & u & q & _ & HT%on_own_path & [[_ [->|[-> _]]]|[-> _]]); easy. Qed.

  (** A link that frees a white vertex is a relay. *)
  Lemma link_is_relay {l x} : follows_opt l → has Q [x; freed l] →
    off_full_paths (freed l) ∧ off_full_paths x ∧ white (entering l) ∧ ∃ v u,
    has Opt [entering l; entry l; v] ∧ has Q [u; centre l; entry l] ∧ has Opt [x; centre l; u].
  Proof.
    intros (v & u & q & Hpath & HT & [[<- _]|(<- & Hwhite & Hoff & x' & Hpath' & Hx')]) Hx.
    - apply whites in Hx. now apply not_whites in HT.
    - rewrite (same_partner (has_turn_2 _ _ _ Hx) (has_turn_2 _ _ _ Hx')).
      split; [easy|]. split; [|split; [easy|now exists v, u]].
      apply (next_to_non_white (proj1 (opt_edges Hpath'))). now apply not_whites in HT.
  Qed.

  (** Any other link frees an end of its 3-path, and enters at one of the other two vertices. *)
  Lemma link_frees {l} : follows_opt l →
    white (freed l) ∨ ∃ q, has Q [freed l; centre l; q] ∧ (entry l = q ∨ entry l = centre l).
  Proof.
    intros (v & u & q & _ & HT & [[-> Hrule]|(_ & _ & _ & x & _ & Hx%whites)]).
    - right. exists q. tauto.
    - now left.
  Qed.

  (** A vertex that was loose at some time is loose at the end, or has been passed. *)
  Lemma once_loose {g h links} w :
    leads_to g h links → w = g ∨ w ∈ all_freed links → w = h ∨ passed links w.
  Proof.
    induction 1 as [|l links _ IH (v & _ & _ & Hpath & _)]; simpl; [tauto|]. intros Hw.
    assert (Hcases : freed l = w ∨ w = entering l ∨ passed links w) by tauto.
    destruct Hcases as [Hlast|[->|(l' & n & z & Hl' & Hpassed)]]; [auto|right..].
    - exists l, (entry l), v. simpl. auto.
    - exists l', n, z. simpl. auto.
  Qed.

  (** The Opt-neighbour c of a passed vertex lies on a 3-path that the chain has entered, and it is
      not the loose vertex. *)
  Lemma next_to_passed {F h links w c} : chain_of F h links → passed links w → opt_edge w c →
    c ≠ h ∧ ∃ p, p ∈ centres links ∧ on_path p c.
  Proof.
    intros (g & _ & Hleads & _) (l & n & z & Hl & Hpath & Hn) ->%(opt_edge_of_end Hpath).
    assert (Hon : on_path (centre l) n).
    { destruct Hn as [->| ->]; apply (link_on_path (link_follows Hleads Hl)). }
    split; [|eauto using in_map]. intros ->.
    destruct Hleads as [|last links _ [Hwhite|(q & HT & Hentry)]%link_frees Hnew _].
    - easy.
    - exact (on_path_not_white Hon Hwhite).
    - (* The loose vertex lies on the 3-path of the last link, so l is that link. *)
      pose proof (on_one_path Hon (proj1 (on_own_path HT))) as Hsame. destruct Hl as [->|Hl].
      + apply (three_distinct Q_disjoint) in HT. lia.
      + apply Hnew. rewrite <- Hsame. now apply in_map.
  Qed.

  (** The loose vertex is outside F. It is white, or it comes from a 3-path of the chain. *)
  Lemma loose_vertex_place {F h links} :
    chain_of F h links → ¬ h ∈ F ∧ (white h ∨ ∃ p, p ∈ centres links ∧ on_path p h).
  Proof.
    intros (g & Hsource & [|l earlier _ Hlink _ _] & _).
    - exact (conj (source_outside Hsource) (or_introl (source_white Hsource))).
    - pose proof (source_full Hsource) as Hfull.
      destruct (link_frees Hlink) as [Hwhite|(q & [Hon _]%on_own_path & _)].
      + split; [|auto]. destruct Hwhite as [x Hx%has_turn_2].
        exact (proj1 (link_is_relay Hlink Hx) F Hfull).
      + split; [|right; simpl; eauto]. intros Hin.
        exact (on_path_not_white Hon (full_white Hfull Hin)).
  Qed.

  (** * Making the moves of a chain *)

  (** R still has the 3-path of Q whose midpoint is p. *)
  Definition intact R p := ∀ u q, has Q [u; p; q] → has R [u; p; q].

  (** R has the paths that the link needs. A link that enters at the midpoint can also use a 3-path
      whose other end has been exchanged. A relay needs its 2-path. *)
  Definition ready R l :=
    (intact R (centre l) ∨
     entry l = centre l ∧ ∃ z, has R [freed l; centre l; z] ∧ adjacent G (centre l) z) ∧
    ∀ x, has Q [x; freed l] → has R [x; freed l].

  (** If the link has entered at the midpoint, then R has the 3-path that this makes. *)
  Definition exchanged R l :=
    entry l = centre l → ∀ q, has Q [freed l; centre l; q] → has R [q; centre l; entering l].

  (** The move of a link can be made. It changes only its 3-path, and the 2-path of a relay. *)
  Lemma run_link {R0 k R l} :
    follows_opt l → loosens G R0 k (entering l) R → ready R l → k = 0 ∨ ¬ white (freed l) → ∃ R',
    loosens G R0 (S k) (freed l) R' ∧
    (∀ s m t, has R [s; m; t] → m ≠ centre l → has R' [s; m; t]) ∧
    (∀ s t, has R [s; t] → s ≠ freed l → t ≠ freed l → has R' [s; t]) ∧
    (intact R (centre l) → exchanged R' l).
  Proof.
    destruct l as [h n p e]. unfold follows_opt, ready, exchanged.
    cbn [entering entry centre freed].
    intros (v & u & q & [Hhn _]%(partition_short HO) & HT & Hkind) Hchain [Hthree Htwo] Hfirst.
    destruct (three_distinct Q_disjoint HT) as (_ & Hne & _), (partition_short HQ _ HT) as [_ Hpq].
    destruct Hkind as [[-> [->|[-> _]]]|(-> & _ & _ & x & [Hxp _]%(partition_short HO) & Hxe)].
    - (* A shift at the end q. *)
      destruct Hthree as [Hintact|[Hqp _]]; [|congruence].
      destruct (do_shift u p q h Hchain (Hintact _ _ HT)) as (R' & Hchain' & _ & Hthrees & Htwos);
        [same_vertices|auto using in_eq..|].
      exists R'. repeat split; auto. congruence.
    - (* A shift at the midpoint of u–p–z, where z is q unless that end has been exchanged. *)
      assert (Hz : ∃ z, has R [u; p; z] ∧ adjacent G p z ∧ (intact R p → z = q)).
      { destruct (has_dec R [u; p; q]) as [Hhas|Hlacks]; [eauto|].
        assert (Hchanged : ¬ intact R p) by auto.
        destruct Hthree as [|(_ & z & Hz & Hpz)]; [easy|now exists z]. }
      destruct Hz as (z & Hz & Hpz & Hzq).
      destruct (do_shift u h p z Hchain Hz) as (R' & Hchain' & Hnew & Hthrees & Htwos);
        [same_vertices|auto using in_eq..|].
      exists R'. repeat split; auto. intros Hintact _ q' HT'.
      destruct (same_end Q_disjoint HT HT') as [_ ->]. rewrite <- (Hzq Hintact). auto.
    - (* A relay. *)
      destruct Hthree as [Hintact|[Hqp _]]; [|congruence].
      destruct Hfirst as [->|Hnot_white]; [|now apply whites in Hxe].
      destruct (do_relay Hchain (Hintact _ _ HT) (Htwo _ Hxe))
        as (R' & Hchain' & _ & Hthrees & Htwos);
        [auto..|].
      exists R'. repeat split; auto. congruence.
  Qed.

  (** The links can be made one after another, because they enter different 3-paths. *)
  Lemma run_links {g h links R0 R} :
    leads_to g h links → loosens G R0 0 g R → (∀ l, l ∈ links → ready R l) → ∃ R',
    loosens G R0 (length links) h R' ∧
    (∀ s m t, has R [s; m; t] → ¬ m ∈ centres links → has R' [s; m; t]) ∧
    (∀ s t, has R [s; t] → ¬ s ∈ all_freed links → ¬ t ∈ all_freed links → has R' [s; t]) ∧
    (∀ l, l ∈ links → intact R (centre l) → exchanged R' l).
  Proof.
    intros Hleads Hrelease.
    induction Hleads as [|l links _ IH Hlink Hnew Hfirst]; intros Hready; [now exists R|].
    destruct IH as (R1 & Hchain1 & Hthrees1 & Htwos1 & Hexchanged1); [auto using in_cons|].
    assert (Hready1 : ready R1 l).
    { destruct (Hready l (in_eq _ _)) as [Hthree Htwo]. split.
      - destruct Hthree as [Hintact|(Hentry & z & Hz & Hpz)]; [left; intros u q HT|right]; eauto.
      - intros x Hx. destruct Hfirst as [->|Hnot_white]; [auto|now apply whites in Hx]. }
    destruct (run_link Hlink Hchain1 Hready1) as (R2 & Hchain2 & Hthrees2 & Htwos2 & Hexchanged2).
    { destruct Hfirst as [->|]; auto. }
    exists R2. split; [easy|]. cbn [map In]. split; [|split].
    - intros s m t Hpath Hm. apply Hthrees2; [apply Hthrees1|]; auto.
    - intros s t Hpath Hs Ht. apply Htwos2; [apply Htwos1|..]; auto.
    - intros l' [<-|Hl'] Hintact.
      + apply Hexchanged2. intros u q HT. auto.
      + intros Hentry q HT. apply Hthrees2; [now apply Hexchanged1|].
        intros Hsame. apply Hnew. rewrite <- Hsame. now apply in_map.
  Qed.

  (** A release leaves alone a 2-path that touches no full path. *)
  Lemma release_avoids {F a b c g s t} : full F → release F a b c g → has Q [s; t] →
    off_full_paths s → off_full_paths t → ¬ s ∈ [a; b; c; g].
  Proof.
    intros Hfull (Hab & Hcg%has_turn_2 & _ & Hb & Hc) Hst Hs Ht.
    specialize (Hs F Hfull). specialize (Ht F Hfull). intros [<-|[<-|[<-|[<-|[]]]]]; [|easy..|].
    - now rewrite (same_partner Hst Hab) in Ht.
    - now rewrite (same_partner Hst Hcg) in Ht.
  Qed.

  (** All the moves of a chain can be made on Q, after any release of its source. *)
  Lemma run_chain {F a b c g h links} : source F g → release F a b c g → leads_to g h links → ∃ R,
    loosens G Q (length links) h R ∧
    (∀ p, ¬ p ∈ centres links → intact R p) ∧
    (∀ s t, has Q [s; t] → ¬ s ∈ [a; b; c; g] → ¬ s ∈ all_freed links → ¬ t ∈ all_freed links →
            has R [s; t]) ∧
    (∀ l, l ∈ links → exchanged R l).
  Proof.
    intros (Hfull & Hout & _) Hrelease Hleads. pose proof Hrelease as (Hab & Hcg & Hbc & Hb & _).
    destruct (do_release Q a b c g Hbc) as (R & Hchain & _ & Hthrees & Htwos); [congruence|easy..|].
    assert (Hintact : ∀ p, intact R p) by (intros p u q; apply Hthrees).
    destruct (run_links Hleads Hchain) as (R' & Hchain' & Hthrees' & Htwos' & Hexchanged).
    { intros l Hl. split; [auto|]. intros x Hx.
      destruct (link_is_relay (link_follows Hleads Hl) Hx) as (Hoff_freed & Hoff_x & _).
      now apply Htwos, outside_release, (release_avoids Hfull Hrelease Hx). }
    exists R'. split; [easy|]. split; [|split].
    - intros p Hp u q HT. auto.
    - auto using outside_release.
    - auto.
  Qed.

  (** * What the loose vertex is not next to *)

  (** It is not next to a singleton, since the two could form a 2-path. *)
  Lemma loose_not_next_to_singleton {F h links s} :
    chain_of F h links → has Q [s] → ¬ adjacent G h s.
  Proof.
    intros (g & Hsource & Hleads & _) Hs Hhs.
    destruct (some_release Hsource) as (a & b & c & Hrelease).
    destruct (run_chain Hsource Hrelease Hleads) as (R & Hchain & _).
    destruct (has_split _ _ (loosens_keeps_singleton Hchain Hs)) as [rest HR].
    assert (Hpartition : is_partition G ([h; s] :: rest)).
    { split.
      - pose proof (loosens_short Hchain (proj1 HQ)) as Hshort. rewrite HR in Hshort.
        apply short_paths_cons. now apply short_paths_cons in Hshort.
      - rewrite <- (proj2 HQ). apply perm_by_totals. intros f.
        destruct (loosens_counts Hchain f) as [<- _]. rewrite (same_vertex_total f HR). simpl.
        lia. }
    apply fewest in Hpartition. destruct (loosens_counts Hchain (λ _, 0)) as (_ & Hsingletons & _).
    rewrite HR in Hsingletons. tally. lia.
  Qed.

  Context {Hdone : no_long_trade}.

  (** A white vertex w that the chain does not use is next neither to the loose vertex, nor to a
      vertex that one more shift can free. Either would allow a join. *)
  Lemma no_join_with {F h links w} :
    chain_of F h links → white w → ¬ w ∈ F → w ≠ h → ¬ passed links w →
    ¬ adjacent G h w ∧
    ∀ a p b c, has Q [a; p; b] → ¬ p ∈ centres links → can_free G h a p b c → ¬ adjacent G c w.
  Proof.
    intros (g & Hsource & Hleads & Hlength) [w' Hw] Hout Hnot_loose Hnot_passed.
    destruct (release_avoiding w Hsource Hout) as (a & b & c & Hrelease & Haw).
    destruct (run_chain Hsource Hrelease Hleads) as (R & Hchain & Hintact & Htwos & _).
    pose proof (once_loose w Hleads) as Hloose.
    assert (Hkept : has R [w; w']).
    { apply Htwos; [easy| |tauto|].
      - destruct Hrelease as (_ & _ & _ & Hb & Hc). intros [|[<-|[<-|[<-|[]]]]]; tauto.
      - intros (l & <- & Hl)%in_map_iff.
        destruct (link_is_relay (link_follows Hleads Hl) Hw) as (_ & _ & _ & _ & u & _ & _ & Hpath).
        apply Hnot_passed. exists l, (centre l), u. auto. }
    split.
    - intros Hhw. apply long_trades_done, (do_join Hchain (v := w) (w := w')); auto.
    - intros s p t e HT Hnew Hfree Hew.
      destruct (do_free Hchain (Hintact p Hnew _ _ HT) Hfree) as (R' & Hchain' & Htwos').
      apply long_trades_done, (do_join Hchain' (v := w) (w := w')); auto. lia.
  Qed.

  (** No Opt-neighbour of the loose vertex is used by the chain, so none is white. *)
  Lemma loose_no_white_opt_neighbour {F h links w} : chain_of F h links → opt_edge h w → ¬ white w.
  Proof.
    intros Hchain Hedge Hwhite. pose proof (opt_edge_adjacent Hedge) as Hhw.
    destruct (no_join_with Hchain Hwhite) as [Hnot_adjacent _]; [| | |easy].
    - apply (opt_edge_stays_outside (chain_full Hchain) Hedge), (loose_vertex_place Hchain).
    - apply adjacent_distinct in Hhw. auto.
    - intros Hpassed. now destruct (next_to_passed Hchain Hpassed (opt_edge_sym Hedge)).
  Qed.

  (** The same for any release, whether or not it belongs to a full path: b–c releases g, and v is
      a white vertex on a third 2-path. *)
  Lemma no_join_after_release b c g v :
    white b → has Q [c; g] → white v → adjacent G b c →
    b ≠ g → v ≠ b → v ≠ c → v ≠ g → ¬ has Q [b; v] →
    ¬ adjacent G g v ∧
    ∀ u p q, has Q [u; p; q] → adjacent G g p ∨ adjacent G g q → ¬ adjacent G u v.
  Proof.
    intros [a Hba] Hcg [w Hvw] Hbc Hbg Hvb Hvc Hvg Hnot_partners.
    destruct (do_release Q a b c g Hbc) as (R & Hchain & _ & Hthrees & Htwos); [auto..|].
    assert (Hkept : has R [v; w]) by (apply Htwos; [easy|differs]). split.
    - intros Hgv. apply long_trades_done, (do_join Hchain (v := v) (w := w)); auto.
    - intros u p q HT Hfree%(can_free_first (partition_short HQ _ HT)) Huv.
      destruct (do_free Hchain (Hthrees _ _ _ HT) Hfree) as (R' & Hchain' & Htwos').
      apply long_trades_done, (do_join Hchain' (v := v) (w := w)); auto.
  Qed.
End Chains.

(** Proves a side condition of the form "these vertices differ" or "these are not partners". The
    second holds if one of the two is known to have another partner. *)
Ltac side_condition :=
  solve [ assumption | auto | congruence
        | let Hpartners := fresh in
          intros Hpartners; pose proof (has_turn_2 _ _ _ Hpartners);
          match goal with
          | H : has _ [?a; _], H' : has _ [?a; _] |- _ => pose proof (same_partner H H'); congruence
          end ].
