(** The 6/5 theorem, Lemma B. Each path of U shares 10 among its vertices, as (10), (5, 5) or
    (4, 2, 4). By Lemma A, a path of Opt then gets at most 12, and 8 more for each vertex of M.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Some paths are calm if no two of them, with at most 5 vertices, can be cut into two that have
    more edges within paths of Opt. A partition is t-stable if no t or fewer of its paths can be
    replaced by fewer. [has Q p] means that Q has the path p in either direction. [total f l] is the
    sum of f over the list l. *)
From Tripath Require Export SixFifthsLemmaA.

(** What the path p gives to the vertex v. *)
Definition portion (p : path) v :=
  match p with
  | [a] => 10 * is a v
  | [a; b] => 5 * is a v + 5 * is b v
  | [a; b; c] => 4 * is a v + 2 * is b v + 4 * is c v
  | _ => 0
  end.

(** A path gives nothing to a vertex that is not on it. *)
Lemma portion_outside p v : ¬ v ∈ p → portion p v = 0.
Proof.
  shapes p as a b c; cbn [portion In]; try easy.
  - destruct (is_cases a v); lia.
  - destruct (is_cases a v), (is_cases b v); lia.
  - destruct (is_cases a v), (is_cases b v), (is_cases c v); lia.
Qed.

(** A short path gives away 10 in all. *)
Lemma portions_total G p : short_path G p → total (portion p) (vertices G) = 10.
Proof.
  assert (Honce : ∀ a, a ∈ vertices G → total (is a) (vertices G) = 1).
  { intros a Ha%in_iff_occurs.
    pose proof (proj1 (NoDup_iff_once _) (vertices_distinct G) a). lia. }
  unfold portion. shapes p as a b c; cbn [short_path]; unfold adjacent; intros Hshort.
  all: rewrite ?total_add, ?total_scale, ?Honce; tauto || easy.
Qed.

(** A list of four or more vertices is as long when it is reversed. This shows that a function
    which is 0 on such lists does not depend on their direction. *)
Lemma reversed_long (a b c d : vertex) l :
  ∃ a' b' c' d' l', rev (a :: b :: c :: d :: l) = a' :: b' :: c' :: d' :: l'.
Proof.
  pose proof (rev_length (a :: b :: c :: d :: l)) as Hlength.
  destruct (rev (a :: b :: c :: d :: l)) as [|? [|? [|? [|? ?]]]]; try discriminate. eauto 7.
Qed.

(** What a path gives does not depend on its direction. *)
Lemma portion_undirected v : undirected (λ p, portion p v).
Proof.
  intros [|a [|b [|c [|d l]]]]; try (cbn [rev app portion]; lia).
  now destruct (reversed_long a b c d l) as (? & ? & ? & ? & ? & ->).
Qed.

Section LemmaB.
  Variables (G : graph) (Opt M U : list path).
  Hypotheses (HO : is_partition G Opt) (HQ : is_partition G (M ++ U)).
  Hypotheses (Hcalm : calm G Opt U) (Hstable : two_stable G U).

  (** What v gets from the paths of U, and whether v is a vertex of M. *)
  Definition gets v := total (λ p, portion p v) U.
  Notation in_M := (among (concat M)).

  (** * What a vertex gets in each place *)

  (** The paths of U are disjoint, so a vertex gets something only from its own. *)
  Lemma gets_from_own_path {p} v : has U p → v ∈ p → gets v = portion p v.
  Proof.
    intros [rest HU]%has_split Hv. pose proof (part_disjoint HQ) as Hdisjoint.
    rewrite HU in Hdisjoint. apply NoDup_app_iff in Hdisjoint as (_ & _ & Hapart).
    unfold gets. rewrite (same_total _ _ _ (portion_undirected v) HU). cbn [total].
    rewrite total_zero; [lia|]. intros q Hq. apply portion_outside. intros Hvq.
    apply (Hapart v Hv), in_concat. eauto.
  Qed.

  (** A singleton gets 10. *)
  Lemma singleton_gets {a} : has U [a] → gets a = 10.
  Proof.
    intros H. rewrite (gets_from_own_path a H) by listed. cbn [portion].
    destruct (is_cases a a); lia.
  Qed.

  (** Each vertex of a 2-path gets 5. *)
  Lemma two_path_gets {a b} : has U [a; b] → gets a = 5.
  Proof.
    intros H. rewrite (gets_from_own_path a H) by listed. cbn [portion].
    apply (part_short HQ), adjacent_distinct in H. destruct (is_cases a a), (is_cases b a); lia.
  Qed.

  (** An end of a 3-path gets 4, and the midpoint 2. *)
  Lemma three_path_gets {a b c} : has U [a; b; c] → gets a = 4 ∧ gets b = 2.
  Proof.
    intros H. rewrite !(gets_from_own_path _ H) by listed. cbn [portion].
    apply (three_distinct (part_disjoint HQ)) in H. split.
    - destruct (is_cases a a), (is_cases b a), (is_cases c a); lia.
    - destruct (is_cases a b), (is_cases b b), (is_cases c b); lia.
  Qed.

  (** A vertex lies on a path of U, or it lies on a path of M and gets nothing. *)
  Lemma in_U_or_M v : v ∈ vertices G → v ∈ concat U ∨ (in_M v = 1 ∧ gets v = 0).
  Proof.
    rewrite <- (proj2 HQ), concat_app. intros [HM|HU]%in_app_or; [right|now left].
    split; [now apply among_in|]. apply total_zero. intros p Hp. apply portion_outside. intros Hv.
    pose proof (partition_disjoint HQ) as Hdisjoint. rewrite concat_app in Hdisjoint.
    apply NoDup_app_iff in Hdisjoint as (_ & _ & Hapart). apply (Hapart v HM), in_concat. eauto.
  Qed.

  (** What a vertex gets shows its place. *)
  Lemma place_by_amount v : v ∈ vertices G →
    (gets v = 0 ∨ gets v = 2 ∨ gets v = 4 ∨ gets v = 5 ∨ gets v = 10) ∧
    (gets v = 10 → singleton U v) ∧
    (gets v = 5 → on_two_path U v) ∧
    (gets v = 4 → end_of_three_path U v).
  Proof.
    intros [HU|[_ ->]]%in_U_or_M; [|repeat split; lia].
    destruct (place_in_part HQ HU) as [H|[(w & H)|[(m & e & H)|(a & b & H)]]].
    - rewrite (singleton_gets H). repeat split; easy || lia.
    - rewrite (two_path_gets H). repeat split; try lia. now exists w.
    - rewrite (proj1 (three_path_gets H)). repeat split; try lia. now exists m, e.
    - rewrite (proj2 (three_path_gets H)). repeat split; lia.
  Qed.

  (** * Lemma A, in terms of what the ends of an edge get *)

  Section Edge.
    Context {P : path} {u v : vertex}.
    Hypotheses (HP : P ∈ Opt) (Hu : u ∈ P) (Hv : v ∈ P) (Huv : adjacent G u v).
    Let u_place := place_by_amount u (partition_vertex HO P u (has_in _ _ HP) Hu).
    Let v_place := place_by_amount v (partition_vertex HO P v (has_in _ _ HP) Hv).

    (** By part (i), the neighbours of a singleton along P are vertices of M. *)
    Lemma next_to_ten : gets u = 10 → in_M v = 1 ∧ gets v = 0.
    Proof.
      intros Hten%u_place. destruct (in_U_or_M v (adjacent_vertex _ _ _ Huv)) as [HU|]; [|easy].
      now destruct (no_singleton_on_edge HO HQ Hcalm Hstable HP Hu Hv Huv HU).
    Qed.

    (** By part (ii), two adjacent vertices of 2-paths are partners. *)
    Lemma five_next_to_five : gets u = 5 → gets v = 5 → has U [u; v].
    Proof.
      intros [u' Hp]%u_place [v' Hq]%v_place.
      now rewrite <- (no_two_paths_on_edge HO HQ Hcalm HP Hu Hv Huv u' v').
    Qed.

    (** By part (iii), the third vertex of P is a midpoint. *)
    Lemma five_next_to_four : gets u = 5 → gets v = 4 → total gets P ≤ 12.
    Proof.
      intros Hfive Hfour. pose proof Hfive as [u' Hp]%u_place.
      pose proof Hfour as (m & e & Hq)%v_place.
      pose proof (midpoint_on_path HO HQ Hcalm HP Hu Hv Huv u' m e Hp Hq) as Hm.
      destruct (three_path_gets Hq) as [_ Htwo].
      (* u, v and m get 5, 4 and 2, so they are different, and P has no other vertex. *)
      assert (Hdistinct : NoDup [u; v; m]).
      { apply (NoDup_map_inv gets). simpl. rewrite Hfive, Hfour, Htwo.
        clear. repeat constructor; simpl; lia. }
      assert (Hall : Permutation [u; v; m] P).
      { apply NoDup_Permutation_bis; [easy|now apply (short_path_length G), HO|].
        now intros x [<-|[<-|[<-|[]]]]. }
      rewrite <- (total_perm gets _ _ Hall). simpl. lia.
    Qed.
  End Edge.

  (** * The count *)

  (** The arithmetic for a 3-path of Opt whose vertices get a, b and c. It has k vertices in M. *)
  Lemma three_amounts a b c k :
    let possible x := x = 0 ∨ x = 2 ∨ x = 4 ∨ x = 5 ∨ x = 10 in
    let allowed x y := (x = 10 → 1 ≤ k ∧ y = 0) ∧ (x = 5 → y = 4 → a + (b + (c + 0)) ≤ 12) in
    possible a → possible b → possible c → allowed a b → allowed b a → allowed b c → allowed c b →
    ¬ (a = 5 ∧ b = 5 ∧ c = 5) → a + (b + (c + 0)) ≤ 12 + 8 * k.
  Proof.
    clear. cbv beta zeta. intros Ha Hb Hc [Ha10 Ha5] [Hb10 Hb5] [Hb10' Hb5'] [Hc10 Hc5] Hnot_all.
    destruct Hb as [Hb|[Hb|[Hb|[Hb|Hb]]]].
    - clear - Hb Ha Hc Ha10 Hc10. lia.
    - clear - Hb Ha Hc Ha10 Hc10. lia.
    - clear - Hb Ha Hc Ha10 Hc10 Ha5 Hc5. lia.
    - clear - Hb Ha Hc Ha10 Hc10 Hb5 Hb5' Hnot_all. lia.
    - clear - Hb Hb10 Hb10'. lia.
  Qed.

  (** A path of Opt gets at most 12, and 8 more for each of its vertices in M. *)
  Lemma path_gets P : P ∈ Opt → total gets P ≤ 12 + 8 * total in_M P.
  Proof.
    intros HP. pose proof (proj1 HO P HP) as Hshort.
    pose proof (λ v Hv, proj1 (place_by_amount v (partition_vertex HO P v (has_in _ _ HP) Hv)))
      as Hamount.
    assert (Hedge : ∀ u v, u ∈ P → v ∈ P → adjacent G u v →
      (gets u = 10 → 1 ≤ total in_M P ∧ gets v = 0) ∧
      (gets u = 5 → gets v = 4 → total gets P ≤ 12)).
    { intros u v Hu Hv Huv. split; [|now apply five_next_to_four].
      intros [HM Hzero]%(next_to_ten HP Hu Hv Huv). split; [|easy].
      rewrite <- HM. now apply term_le_total. }
    shapes P as a b c; cbn [short_path] in Hshort.
    - specialize (Hamount a (in_eq _ _)). simpl. lia.
    - destruct (Hedge a b) as [Hab _], (Hedge b a) as [Hba _]; try listed.
      pose proof (Hamount a ltac:(listed)) as Ha. pose proof (Hamount b ltac:(listed)) as Hb.
      clear - Hab Hba Ha Hb. cbn [total] in *. lia.
    - destruct Hshort as [Hab Hbc].
      apply three_amounts; try (apply Hamount; listed); try (apply Hedge; listed).
      (* If all three get 5, then b has two partners. *)
      intros (Ha & Hb & Hc). apply (three_distinct (partition_disjoint HO) (has_in _ _ HP)).
      apply (one_partner U b _ _ (part_disjoint HQ)); apply (five_next_to_five HP); listed.
  Qed.

  (** The paths of U give 10 each, and the paths of Opt get it all. *)
  Lemma calm_bound : 10 * length U ≤ 12 * length Opt + 8 * length (concat M).
  Proof.
    assert (Hgiven : total gets (vertices G) = 10 * length U).
    { unfold gets. rewrite <- (total_exchange portion), <- total_constant.
      apply total_eq. intros p Hp. apply portions_total, (part_short HQ). auto. }
    assert (HM : total in_M (vertices G) ≤ length (concat M)).
    { rewrite (among_swap _ _ (vertices_distinct G)). apply among_at_most_all. }
    rewrite <- Hgiven, (partition_total HO), (total_le _ _ _ path_gets).
    rewrite total_add, total_constant, total_scale, <- (partition_total HO). lia.
  Qed.
End LemmaB.

(** Lemma B. If M ++ U is a partition and U is calm and 2-stable, then 10|U| is at most 12|Opt|,
    plus 8 for each vertex of M. *)
Theorem lemma_b : lemma_b_statement.
Proof. exact calm_bound. Qed.
