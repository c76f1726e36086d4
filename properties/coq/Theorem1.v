(** Section 2.4: Theorem 1, by a singleton barrier in place of the paper's walk. *)
From Tripath Require Export Alternating.

(** If T has neighbours in S alone, a path holds at most two vertices of T for each one of S,
    unless it is a singleton. *)
Lemma barrier_on_path G S T p : (∀ t x, t ∈ T → adjacent G t x → x ∈ S) → short_path G p →
  total (among T) p ≤ Nat.b2n (length p =? 1) + 2 * total (among S) p.
Proof.
  intros Hbarrier Hp.
  assert (Hone : ∀ v, among T v ≤ 1) by (intros v; destruct (among_cases T v); lia).
  assert (Hedge : ∀ u v, adjacent G u v → among T u ≤ among S v).
  { intros u v Huv. destruct (among_cases T u) as [[Hu ->]|[_ ->]]; [|lia].
    rewrite among_in; eauto. }
  shapes p as u w v; simpl in *.
  - specialize (Hone u). lia.
  - pose proof (Hedge u w Hp). pose proof (Hedge w u (adjacent_sym _ _ _ Hp)). lia.
  - destruct Hp as [Huw Hwv]. pose proof (Hedge u w Huw).
    pose proof (Hedge w v Hwv). pose proof (Hedge v w (adjacent_sym _ _ _ Hwv)). lia.
Qed.

Lemma barrier_forces_singletons G S T P :
  (∀ t x, t ∈ T → adjacent G t x → x ∈ S) → short_paths G P →
  total (among T) (concat P) ≤ count 1 P + 2 * total (among S) (concat P).
Proof.
  intros Hbarrier HP. rewrite !total_concat, count_total, <- total_scale, <- total_add.
  apply total_le. intros p Hp. apply (barrier_on_path G); auto.
Qed.

(** To prove an inequality, we may assume that the vertices with some property can be listed. *)
Lemma list_those (property : vertex → Prop) vs a b :
  (∀ those, (∀ v, v ∈ those ↔ v ∈ vs ∧ property v) → a ≤ b) → a ≤ b.
Proof.
  induction vs as [|x vs IH]; intros H; [now apply (H [])|].
  apply IH. intros those Hthose. destruct (le_dec a b) as [|Hnot]; [easy|].
  assert (Hx : ¬ property x).
  { intros Hx. apply Hnot, (H (x :: those)). intros v. simpl. rewrite Hthose. intuition congruence.
    }
  apply (H those). intros v. simpl. rewrite Hthose. intuition congruence.
Qed.

(** Let T be what alternating paths reach, and S its neighbours. These are all midpoints, and T
    holds both ends of their paths and every singleton: so Q meets the bound that S forces. *)
Lemma no_saving_path_fewest G Q P :
  most_longer G Q → ¬ (∃ R, step_3 G Q R) → is_partition G P → count 1 Q ≤ count 1 P.
Proof.
  intros Hmost Hstopped HP. pose proof (proj1 Hmost) as HQ.
  apply (list_those (reached G Q) (vertices G)). intros T HT.
  apply (list_those (λ x, ∃ t, reached G Q t ∧ adjacent G t x) (vertices G)). intros S HS.
  assert (Hmidpoints : ∀ x, ¬ midpoint Q x → among S x = 0).
  { intros x Hx. apply among_out. intros (_ & t & Ht & Htx)%HS.
    destruct (neighbour_of_reached G Q t x) as [Htwo|]; auto.
    destruct (reached_leads G Q t Ht) as (v0 & old & Hleads).
    apply Hstopped, step_3_iff_saving_path. eauto using leads_to_two_path. }
  assert (Hreached : ∀ t p, has Q (t :: p) → reached G Q t → among T t = 1).
  { intros t p Hp Ht. apply among_in, HT. eauto using (partition_vertex HQ), in_eq. }
  assert (Hmet : count 1 Q + 2 * total (among S) (concat Q) ≤ total (among T) (concat Q)).
  { rewrite !total_concat, count_total, <- total_scale, <- total_add.
    apply total_le. intros p Hp%has_in. pose proof (partition_short HQ p Hp).
    shapes p as u w v; simpl.
    - rewrite (Hmidpoints u), (Hreached u []); auto using from_singleton.
      intros ?. two_places HQ u.
    - rewrite (Hmidpoints u), (Hmidpoints w); [lia|intros ?..]; [two_places HQ w|two_places HQ u].
    - rewrite (Hmidpoints u), (Hmidpoints v);
        [|intros ?; two_places HQ v|intros ?; two_places HQ u].
      destruct (among_cases S w) as [[(_ & t & Ht & Htw)%HS ->]|[_ ->]]; [|lia].
      rewrite (Hreached u [w; v]), (Hreached v [w; u]); eauto using past_midpoint. lia. }
  assert (Hforced : total (among T) (concat P) ≤ count 1 P + 2 * total (among S) (concat P)).
  { apply (barrier_forces_singletons G); [|exact (proj1 HP)].
    intros t x [_ Ht]%HT Htx. apply HS. eauto using adjacent_vertex. }
  rewrite !(total_perm _ _ _ (proj2 HQ)) in Hmet. rewrite !(total_perm _ _ _ (proj2 HP)) in Hforced.
  lia.
Qed.

Lemma algorithm_A_in_step_3 G Q : algorithm_A G Q → in_step_3 G Q.
Proof. intros (P & HP & Hsteps & _). now exists P. Qed.

Theorem theorem_1 : theorem_1_statement.
Proof.
  intros G Q HA. pose proof (in_step_3_most_longer G Q (algorithm_A_in_step_3 G Q HA)) as Hmost.
  split; [apply Hmost|]. destruct HA as (? & _ & _ & Hstopped).
  intros P. now apply no_saving_path_fewest.
Qed.
