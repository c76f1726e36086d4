(** Lemma 2.4: the search for a saving path, from one singleton or from all at once. *)
From Coq Require ListDec.
From Tripath Require Export Alternating Finite.

Section Search.
  Variables (G : graph) (Q : list path) (sources : list vertex).
  Hypotheses (Hmost : most_longer G Q) (Hsources : ∀ v, v ∈ sources → singleton Q v).
  Let HQ : is_partition G Q := proj1 Hmost.

  (** * What a search finds is a simple saving path *)

  (** p is a directed path from a source to b that repeats no vertex. *)
  Inductive simple_to : vertex → path → Prop :=
    | simple_source v : v ∈ sources → simple_to v [v]
    | simple_arc a p b : simple_to a p → arc G Q sources a b → ¬ b ∈ p → simple_to b (p ++ [b]).

  Lemma simple_NoDup b p : simple_to b p → NoDup p.
  Proof.
    induction 1; [|rewrite <- Permutation_cons_append]; constructor; auto using NoDup_nil.
  Qed.

  Lemma search_simple T : search G Q sources T →
    ∀ b p, (b, p) ∈ T → simple_to b p ∧ incl p (map fst T).
  Proof.
    induction 1 as [|T a q c _ IH Ha Harc Hnew]; intros b p.
    - intros H. pose proof (in_map fst _ _ H). apply in_map_iff in H as (v & [= <- <-] & Hv).
      split; [now constructor|now intros x [<-|[]]].
    - intros [[= <- <-]|[]%IH]; [|split; [easy|now apply incl_tl]].
      destruct (IH a q Ha) as [Hsimple Hvisited]. split; [apply (simple_arc a); auto|].
      intros x [Hx|[<-|[]]]%in_app_or; simpl; auto.
  Qed.

  Definition alternates t p :=
    reached G Q t ∧ ∃ v0 old, v0 ∈ sources ∧ leads G Q v0 old t ∧ p = route v0 old.

  Lemma reached_place t : reached G Q t → singleton Q t ∨ end_of_three_path Q t.
  Proof. destruct 1; unfold end_of_three_path; eauto. Qed.

  Lemma midpoint_on_route v0 old u w v : has old [u; w; v] → w ∈ route v0 old.
  Proof. intros [H|H]; right; apply in_flat_map; eexists; (split; [exact H|apply in_eq]). Qed.

  (** Arcs of kinds 1, 3 and 4 leave an alternating path by an edge of G; kind 2 continues it. *)
  Lemma simple_alternates b p : simple_to b p →
    alternates b p ∨ ∃ t q, alternates t q ∧ adjacent G t b ∧ ¬ b ∈ q ∧ p = q ++ [b].
  Proof.
    induction 1 as [v Hv|a p b _ [Ha|(t & q & [Ht Hq] & Hta & Hnew & ->)] Harc Hb].
    - left. split; [auto using from_singleton|]. exists v, []. auto using leads_from_singleton.
    - right. exists a, p. split; [easy|]. split; [|easy]. destruct Harc as [|u w v Hpath| |]; auto.
      destruct (reached_place w (proj1 Ha)); two_places HQ w.
    - left. destruct (other_places G Q a HQ (neighbour_of_reached G Q t a Hmost Ht Hta)) as [H1 H3].
      destruct Harc as [|u w v Hpath|u w v x|]; [exfalso; auto| |destruct H3; red; eauto|easy].
      split; [eauto using past_midpoint|]. destruct Hq as (v0 & old & Hv0 & Hleads & ->).
      destruct (leads_further _ _ _ _ _ _ _ _ Hleads Hta Hpath) as [Hold|].
      + destruct Hnew. eauto using midpoint_on_route.
      + exists v0, (old ++ [[u; w; v]]). now rewrite route_app, <- app_assoc.
  Qed.

  Lemma search_sound T p : search G Q sources T → finds Q T p →
    NoDup p ∧ ∃ v0, v0 ∈ sources ∧ saving_path G Q v0 p.
  Proof.
    intros HT (x & [Hsimple _]%(search_simple T HT) & Hx). split; [eauto using simple_NoDup|].
    destruct (simple_alternates x p Hsimple) as [[Hreached _]|(t & q & [_ Hq] & Htx & _ & ->)].
    - destruct (reached_place x Hreached); two_places HQ x.
    - destruct Hq as (v0 & old & ? & ? & ->). eauto using leads_to_two_path.
  Qed.

  (** * A complete search visits every vertex of every saving path *)

  Lemma search_visits_sources T : search G Q sources T → incl sources (map fst T).
  Proof. induction 1; [now rewrite map_map, map_id|now apply incl_tl]. Qed.

  Lemma search_follows T t old new : complete_search G Q sources T → saves G t old new →
    (∀ p, p ∈ old → has Q p) → t ∈ map fst T →
    t ∈ sources ∨ (∃ w v, has Q [t; w; v] ∧ w ∈ map fst T) → ∃ x, x ∈ map fst T ∧ on_two_path Q x.
  Proof.
    intros [_ Hclosed].
    induction 1 as [t x y Htx|t u w v old new Htw _ IH]; intros Hold Ht Hfrom;
      pose proof (Hold _ (in_eq _ _)) as Hpath.
    - assert (on_two_path Q x) by now exists y. exists x. split; [|easy]. apply (Hclosed t x Ht).
      destruct Hfrom as [|(w & v & ? & _)]; [now apply kind_1|apply kind_4; auto; red; eauto].
    - assert (Hw : w ∈ map fst T).
      { destruct Hfrom as [|(w' & v' & ? & ?)]; [eauto using kind_1|].
        destruct (Nat.eq_dec w w') as [->|]; [easy|].
        apply (Hclosed t w Ht), (kind_3 _ _ _ t w' v'); auto. red. eauto. }
      apply IH; eauto using in_cons, kind_2.
  Qed.

  Lemma search_complete T v0 p : complete_search G Q sources T → v0 ∈ sources →
    saving_path G Q v0 p → ∃ found, finds Q T found.
  Proof.
    intros HT Hv0 (old & new & R & Hsaves & (rest & H & _) & _).
    destruct (search_follows T v0 old new HT Hsaves) as (x & ([y q] & <- & ?)%in_map_iff & ?); auto.
    - intros q Hq. rewrite H. left. right. now apply in_or_app; left.
    - now apply (search_visits_sources T (proj1 HT)).
    - now exists q, y.
  Qed.

  (** * Every search can be completed *)

  Lemma on_two_path_dec x : decidable (on_two_path Q x).
  Proof. apply (dec_iff _ _ (on_two_path_iff Q x)), dec_member. Qed.

  Lemma arc_head a b : arc G Q sources a b → b ∈ vertices G.
  Proof. destruct 1; eauto using adjacent_vertex, (partition_vertex HQ), in_eq. Qed.

  Lemma arc_dec a b : decidable (arc G Q sources a b).
  Proof.
    apply (dec_iff _ ((a ∈ sources ∧ adjacent G a b) ∨ (∃ v, has Q [b; a; v]) ∨
      ∃ w v, has Q [a; w; v] ∧ adjacent G a b ∧ (midpoint Q b ∧ b ≠ w ∨ on_two_path Q b))).
    { split.
      - destruct 1 as [| | |u x (w & v & ?)]; eauto 9.
      - intros [[]|[[]|(w & v & ? & ? & [[]|])]]; eauto using arc. apply kind_4; auto. red. eauto. }
    assert (Hthree : ∀ u w v, has Q [u; w; v] → u ∈ concat Q ∧ w ∈ concat Q ∧ v ∈ concat Q).
    { intros u w v H. repeat split; apply (has_vertex _ _ _ H); simpl; auto. }
    apply dec_or; [auto using dec_and, dec_member, adjacent_dec|]. apply dec_or.
    - apply (dec_exists (concat Q)); [now intros v ?%Hthree|auto using has_dec].
    - apply (dec_exists (concat Q)); [now intros w (v & ?%Hthree & _)|intros w].
      apply (dec_exists (concat Q)); [now intros v (?%Hthree & _)|intros v].
      apply dec_and; [apply has_dec|]. apply dec_and; [apply adjacent_dec|].
      apply dec_or; [|apply on_two_path_dec].
      apply dec_and; [|apply dec_not, Nat.eq_decidable].
      apply (dec_exists (concat Q)); [now intros x (y & ?%Hthree)|intros x].
      apply (dec_exists (concat Q)); [now intros y ?%Hthree|auto using has_dec].
  Qed.

  Lemma search_can_finish unvisited T : search G Q sources T →
    incl (vertices G) (map fst T ++ unvisited) → ∃ T', complete_search G Q sources T'.
  Proof.
    revert T. induction unvisited as [unvisited IH] using (induction_ltof1 _ (@length _)).
    intros T HT Hall.
    assert (decidable (∃ a b, a ∈ map fst T ∧ arc G Q sources a b ∧ ¬ b ∈ map fst T))
      as [Hopen|Hclosed].
    { apply (dec_exists (map fst T)); [now intros a (b & ? & _)|intros a].
      apply (dec_exists (vertices G)); [now intros b (_ & ?%arc_head & _)|].
      auto using dec_and, dec_not, dec_member, arc_dec. }
    - destruct Hopen as (? & b & ([a p] & <- & Ha)%in_map_iff & Harc & Hnew).
      apply (IH (remove Nat.eq_dec b unvisited)) with (T := (b, p ++ [b]) :: T).
      + apply remove_length_lt. now destruct (in_app_or _ _ _ (Hall b (arc_head _ _ Harc))).
      + now apply (visit _ _ _ T a).
      + intros x Hx%Hall%in_app_or. simpl. rewrite in_app_iff.
        destruct (Nat.eq_dec b x), Hx; auto using in_in_remove.
    - exists T. split; [easy|]. intros a b Ha Harc.
      destruct (dec_member b (map fst T)); [easy|]. destruct Hclosed. eauto.
  Qed.

  Lemma complete_search_exists : ∃ T, complete_search G Q sources T.
  Proof. apply (search_can_finish (vertices G) _ (at_sources _ _ _)). now apply incl_appr. Qed.
End Search.

Theorem lemma_2_4 : lemma_2_4_statement.
Proof.
  intros G Q v0 HQ%in_step_3_most_longer Hv0.
  assert (Hsources : ∀ v, v ∈ [v0] → singleton Q v) by now intros v [<-|[]].
  split; [now apply complete_search_exists|]. intros T HT.
  assert (Hsound : ∀ p, finds Q T p → saving_path G Q v0 p ∧ NoDup p).
  { intros p Hp.
    now destruct (search_sound G Q _ HQ Hsources T p (proj1 HT) Hp) as (? & v & [<-|[]] & ?). }
  split; [split|easy].
  - intros [p []%Hsound]. eauto.
  - intros [p Hp]. apply (search_complete G Q [v0] T v0 p); auto using in_eq.
Qed.

Lemma saving_path_singleton G Q v0 p : saving_path G Q v0 p → singleton Q v0.
Proof. intros (old & new & R & _ & (rest & H & _) & _). red. rewrite H. left. now left. Qed.

Theorem glued_search : glued_search_statement.
Proof.
  intros G Q Hstate all. pose proof (in_step_3_most_longer G Q Hstate) as HQ.
  pose proof (λ v, proj2 (singleton_iff Q v)) as Hsources.
  split; [now apply complete_search_exists|]. intros T HT.
  assert (Hsound : ∀ p, finds Q T p → ∃ v0, saving_path G Q v0 p).
  { intros p Hp. destruct (search_sound G Q _ HQ Hsources T p (proj1 HT) Hp) as (_ & v & _ & ?).
    eauto. }
  split; [split|easy].
  - intros [p [v0 Hp]%Hsound]. pose proof (saving_path_singleton _ _ _ _ Hp) as Hv0.
    destruct (lemma_2_4 G Q v0 Hstate Hv0) as [[T0 HT0] Hfinds].
    destruct (Hfinds T0 HT0) as [[_ [q ?]] _]; eauto 6.
  - intros (v0 & T0 & p & Hv0 & HT0 & Hp).
    apply (search_complete G Q all T v0 p HT); [now apply singleton_iff|].
    now apply (proj2 (lemma_2_4 G Q v0 Hstate Hv0) T0 HT0).
Qed.

(** So one can tell whether Step 3 goes on. *)
Lemma step_3_dec G Q : in_step_3 G Q → decidable (∃ R, step_3 G Q R).
Proof.
  intros Hstate. destruct (glued_search G Q Hstate) as [[T HT] Hfinds].
  apply (dec_iff _ (∃ entry, entry ∈ T ∧ on_two_path Q (fst entry))).
  - rewrite step_3_iff_saving_path. split.
    + intros (v0 & p & Hp). destruct (search_complete G Q _ T v0 p HT) as (q & x & ? & ?); eauto.
      eapply singleton_iff, saving_path_singleton, Hp.
    + intros ([x p] & ? & ?). destruct (proj2 (Hfinds T HT) p); [now exists x|eauto].
  - apply (dec_exists T); [easy|]. intros entry. apply dec_and; [|apply on_two_path_dec].
    apply ListDec.In_decidable. intros a b.
    enough ({a = b} + {a ≠ b}) as []; [now left|now right|repeat decide equality].
Qed.
